// Which findings `codeshelf check` reports, when it is given files or `--since`.

import { isWithin, lineageOf } from "../core/paths.ts";
import { isError, type Problem } from "../core/problem.ts";
import type { Resource, Site } from "./types.ts";

export type Scope = {
  isChanged(path: string): boolean;
  /** Whether the file was named on the command line and, under `--since`, has changed. */
  isChosen(path: string): boolean;
  /** The resources that have a chosen file. */
  resources(site: Site): Resource[];
  reported(problems: Problem[], site: Site): Problem[];
  /** The files that should have been checked. Each gets a note if no rule applied to it. */
  expected(site: Site): string[];
};

/** `named` is undefined for the whole source, and `changed` without `--since`. */
export function scopeOf(named: string[] | undefined, changed: string[] | undefined): Scope {
  const changes = changed && new Set(changed.map((path) => path.normalize()));
  // A changed submodule is named by its folder.
  const isChanged = (path: string): boolean =>
    !changes || lineageOf(path.normalize()).some((each) => changes.has(each));
  const isChosen = (path: string): boolean => (named?.some((each) => isWithin(each, path)) ?? true) && isChanged(path);
  const touched = new Set([...(!named && changes ? changes : [])].flatMap(lineageOf));
  const resources = (site: Site): Resource[] =>
    site.resources.filter(
      ({ files, multiFile, path }) => (multiFile && touched.has(path)) || files.some((file) => isChosen(file.path)),
    );
  return {
    isChanged,
    isChosen,
    resources,
    reported(problems, site) {
      // Checking one file of a multi-file resource also reports on the resource's header.
      const headers = new Set(resources(site).map(({ main }) => main.path));
      // Errors are always reported, since they stop the build whichever change caused them.
      return problems.filter(
        (problem) => isChosen(problem.path) || headers.has(problem.path) || (changes !== undefined && isError(problem)),
      );
    },
    expected({ settings, unlisted }) {
      // Under `trust: owner`, a contributor must not escape the rules unnoticed by naming a script `x.test.sh`.
      const spared = settings.trust === "owner" ? unlisted.resources.map(({ main }) => main.path) : [];
      return [...(changed ?? named ?? []), ...spared].filter(isChosen);
    },
  };
}
