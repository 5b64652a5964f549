// What keeps its page but is in no list: guessed, unless the `list` or `unlist` setting says.

import { memoize } from "../core/collections.ts";
import { lineageOf, nameOf, withoutExtension } from "../core/paths.ts";
import { matcherOf } from "../core/patterns.ts";
import { choreOfFolder, isNamedAsTest } from "../parse/code/chores.ts";
import { isLicenseFile } from "../parse/code/license/mod.ts";
import type { Settings } from "../settings/schema.ts";
import type { Page, FoundResource } from "./types.ts";

/** Whether the settings list a path; undefined where they are silent. */
export type Choice = (path: string) => boolean | undefined;

const BUILD_LANGUAGES = ["Makefile", "CMake", "Dockerfile", "M4", "Starlark", "Just", "QMake"];

export function choiceOf({ list, unlist }: Pick<Settings, "list" | "unlist">): Choice {
  const [lists, unlists] = [matcherOf(list), matcherOf(unlist)];
  return (path) => (lists(path) ? true : unlists(path) ? false : undefined);
}

/** Sets `listed` on each, and gives the folders whose names unlisted their code. */
export function unlistResources(resources: FoundResource[], choice: Choice): Set<string> {
  const withTests = new Set(
    resources.flatMap(({ main, category }) =>
      main.chore === "test" || isNamedAsTest(main.path) ? lineageOf(category) : [],
    ),
  );
  // Written as a title, `Test` may be a category like any other.
  const isChoreFolder = (folder: string): boolean =>
    choreOfFolder(nameOf(folder)) !== undefined &&
    (!/^(?:[tT]|Tests?|Spec|Fixtures|Vendor)$/.test(nameOf(folder)) || withTests.has(folder));
  const choreFolder = memoize((folder: string) => lineageOf(folder).find(isChoreFolder) ?? "");
  const isForBuilding = ({ main }: FoundResource): boolean => BUILD_LANGUAGES.includes(main.code.language);
  // A collection of CMake modules is there for its own sake.
  const buildsItself = resources.filter(isForBuilding).length * 2 < resources.length;
  const isChore = (resource: FoundResource): boolean =>
    !resource.multiFile &&
    (resource.main.chore !== undefined ||
      choreFolder(resource.category) !== "" ||
      (buildsItself && isForBuilding(resource)));
  // So is a repository of nothing but tests.
  const hasMore = resources.some((resource) => !isChore(resource));
  // A file is listed once: where it lies, else at the first link to it.
  const shown = new Set<string>();
  const isLink = ({ main }: FoundResource): number => Number(main.linksTo !== undefined);
  for (const resource of resources.toSorted((a, b) => isLink(a) - isLink(b))) {
    const { path, linksTo = path } = resource.main;
    resource.listed = choice(path) ?? !(shown.has(linksTo) || (hasMore && isChore(resource)));
    if (resource.listed) shown.add(linksTo);
  }
  const folders = new Set(resources.map(({ category }) => choreFolder(category)));
  for (const { listed, category } of resources) if (listed) folders.delete(choreFolder(category));
  folders.delete("");
  return folders;
}

function isPaperwork(path: string): boolean {
  const stem = withoutExtension(path);
  return isLicenseFile(nameOf(path)) || /(?:^|\/)(?:issue|pull_request|merge_request)_templates?(?:\/|$)/i.test(stem);
}

/** A post, or a page that asks to be indexed, is never guessed away. */
export function isListedPage(page: Page, isAside: (path: string) => boolean, choice: Choice): boolean {
  if (!page.listed) return false;
  const isWanted = page.date !== undefined || page.document.layer.index === true;
  // A page that was given a title is a part of the site, whatever it is about.
  return choice(page.path) ?? (isWanted || !(isAside(page.path) || (isPaperwork(page.path) && !page.document.title)));
}
