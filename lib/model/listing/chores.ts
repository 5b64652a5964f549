// "Chores" are code that serves the repository and not its visitors: tests, build files, generated and vendored code,
// and symlinks.

import { memoize } from "../../core/collections.ts";
import { lineageOf, nameOf } from "../../core/paths.ts";
import { type Chore, choreOfFolder, isNamedAsTest } from "../../parse/code/chores.ts";
import type { FoundResource, Verdict } from "../types.ts";
import { denialOf } from "./marked.ts";
import { BY_SETTING, type Choice, unlist } from "./verdict.ts";

const BUILD_LANGUAGES = ["Makefile", "CMake", "Dockerfile", "M4", "Starlark", "Just", "QMake"];

const KINDS: Record<Chore, string> = {
  test: "tests",
  build: "build files",
  generated: "generated code",
  vendored: "other people's code",
  loaded: "helpers that other scripts load",
};

/** Returns a function that finds the outermost enclosing folder with a name such as `tests` or `vendor`. */
function choreFolderFinder(resources: FoundResource[]): (folder: string) => string | undefined {
  const withTests = new Set(
    resources.flatMap(({ main, category }) =>
      main.chore === "test" || isNamedAsTest(main.path) ? lineageOf(category) : [],
    ),
  );
  // A capitalised `Test` may be an ordinary category.
  const isChoreFolder = (folder: string): boolean =>
    choreOfFolder(nameOf(folder)) !== undefined &&
    (!/^(?:[tT]|Tests?|Spec|Fixtures|Vendor)$/.test(nameOf(folder)) || withTests.has(folder));
  return memoize((folder: string) => lineageOf(folder).find(isChoreFolder));
}

function verdictOnFolder(folder: string): Verdict | undefined {
  const chore = choreOfFolder(nameOf(folder));
  return chore && { rule: chore, reason: `it lies in ${folder}/, and a folder of that name holds ${KINDS[chore]}` };
}

/**
 * Unlists the chores and what `unlist` names. Returns the folders whose code was all unlisted because of their name.
 */
export function unlistChores(resources: FoundResource[], choice: Choice): Map<string, Verdict> {
  const choreFolder = choreFolderFinder(resources);
  const isForBuilding = ({ main }: FoundResource): boolean => BUILD_LANGUAGES.includes(main.code.language);
  // Build files stay listed if they are half of the archive, as in a collection of CMake modules.
  const buildsItself = resources.filter(isForBuilding).length * 2 < resources.length;
  const asChore = (resource: FoundResource): Verdict | undefined => {
    if (resource.multiFile) return undefined;
    const chore = resource.main.chore ?? (buildsItself && isForBuilding(resource) ? "build" : undefined);
    const guesses = [
      chore && { rule: chore, reason: `its name or its opening lines are those of ${KINDS[chore]}` },
      verdictOnFolder(choreFolder(resource.category) ?? ""),
    ];
    return guesses.find((guess) => guess && !denialOf(resource.main, guess.rule));
  };
  // A repository of nothing but tests keeps them listed too.
  const hasMore = resources.some((resource) => !asChore(resource));
  // A file is listed once: at its real path, else at the first symlink to it.
  const shownAt = new Map<string, string>();
  const isLink = ({ main }: FoundResource): number => Number(main.linksTo !== undefined);
  for (const resource of resources.toSorted((a, b) => isLink(a) - isLink(b))) {
    const { path, linksTo = path } = resource.main;
    const twin = shownAt.get(linksTo);
    const asTwin = twin === undefined ? undefined : { rule: "symlink", reason: `it is the same file as ${twin}` };
    const chosen = choice(path);
    const guess = asTwin ?? (hasMore ? asChore(resource) : undefined);
    const verdict = chosen === undefined ? guess : chosen ? undefined : BY_SETTING;
    if (verdict) unlist(resource, verdict);
    else shownAt.set(linksTo, twin ?? path);
  }
  const folders = new Set(resources.map(({ category }) => choreFolder(category) ?? ""));
  for (const { listed, category } of resources) if (listed) folders.delete(choreFolder(category) ?? "");
  return new Map(
    [...folders].flatMap((folder) => {
      const verdict = verdictOnFolder(folder);
      return verdict ? [[folder, verdict]] : [];
    }),
  );
}
