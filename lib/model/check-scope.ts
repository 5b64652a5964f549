// Which findings `codeshelf check` reports, when it is given files or `--since`.

import { isWithin, lineageOf } from "../core/paths.ts";
import { isError, type Problem } from "../core/problem.ts";
import type { Resource, Site } from "./types.ts";

export type Scope = {
  isChanged(path: string): boolean;
  /** It was named, and under `--since` it has also changed. */
  isChosen(path: string): boolean;
  /** Those with a file that is chosen. */
  resources(site: Site): Resource[];
  reported(problems: Problem[], site: Site): Problem[];
  /** The files of which the user should hear if no rule looked at them. */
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
      // Whoever names one file of a multi-file resource wants to hear of its header too.
      const headers = new Set(resources(site).map(({ main }) => main.path));
      // An error stops the build, whichever change led to it.
      return problems.filter(
        (problem) => isChosen(problem.path) || headers.has(problem.path) || (changes !== undefined && isError(problem)),
      );
    },
    expected({ settings, unlisted }) {
      // Where contributors are not trusted, a name such as `x.test.sh` must not spare a script the rules unnoticed.
      const spared = settings.trust === "owner" ? unlisted.resources.map(({ main }) => main.path) : [];
      return [...(changed ?? named ?? []), ...spared].filter(isChosen);
    },
  };
}
