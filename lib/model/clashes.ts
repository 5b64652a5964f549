// Name clashes in the output. One side is left out or renamed, so that the rest can be built.

import { foldPath, folderOf, lineageOf } from "../core/paths.ts";
import { note, type Problem, warning } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import { allCategories, allResources, resourcesWithPages } from "./lookups.ts";
import { namesBeside } from "./names.ts";
import { isPlaced } from "./page.ts";
import { type LeftOut, leftOut } from "./publication/reasons.ts";
import type { Item, Page, Site } from "./types.ts";

function foldersOf(paths: string[]): string[] {
  return [...new Set(paths.map(folderOf))].flatMap(lineageOf);
}

/** The files that cannot be copied, because a page has their name or another file has it in a different letter case. */
export function clashesAmong(files: Entry[], pages: Page[], home: string | undefined): Map<string, LeftOut> {
  const rivals = new Map<string, string>([
    ...foldersOf([...files, ...pages].map(({ path }) => path)).map((path) => [foldPath(path), `${path}/`] as const),
    // An x.html beside x.md is its rendered copy. A permalink that hits a file is a mistake, and stays an error.
    ...pages.flatMap((page) => (isPlaced(page) ? [] : [[foldPath(page.output), page.path] as const])),
    ...(home === undefined ? [] : [["index.html", home] as const]),
  ]);
  const clashes = new Map<string, LeftOut>();
  for (const { path } of files) {
    const rival = rivals.get(foldPath(path));
    if (rival === undefined) {
      rivals.set(foldPath(path), path);
      continue;
    }
    const cause =
      foldPath(rival.replace(/\/$/, "")) === foldPath(path)
        ? `it and ${rival} differ only by letter case, which Windows and macOS ignore`
        : `the page made from ${rival} takes its name`;
    clashes.set(path, leftOut("clash", cause));
  }
  return clashes;
}

/**
 * Renames pages whose output name is taken (`a-2.html`). Files keep their names first, then introductions, then written
 * pages, and generated pages last.
 */
export function renameClashingPages(site: Site, problems: Problem[]): void {
  const categories = allCategories(site);
  const resources = resourcesWithPages(site);
  const copied = site.inPlace ? [] : site.files.map(({ path }) => path);
  const ranked: Item[] = [
    ...categories.filter(({ intro }) => intro),
    ...site.pages.filter((page) => !isPlaced(page)),
    ...categories.filter(({ intro }) => !intro),
    ...resources.filter(({ main }) => !main.guessed),
    ...resources.filter(({ main }) => main.guessed),
  ];
  const taken = new Set([...copied, ...foldersOf(copied)].map(foldPath));
  const permalinks = new Set(site.pages.filter(isPlaced).map(({ output }) => foldPath(output)));
  const yielding = ranked.filter((item) => {
    const name = foldPath(item.output);
    const isWritten = "document" in item || ("intro" in item && item.intro);
    if (taken.has(name) || (!isWritten && permalinks.has(name))) return true;
    taken.add(name);
    return false;
  });
  if (yielding.length === 0) return;
  const names = namesBeside([...taken, ...permalinks]);
  const placesOf = (guessed: boolean): Set<string> =>
    new Set(
      allResources(site)
        .filter(({ main }) => Boolean(main.guessed) === guessed)
        .flatMap(({ path }) => lineageOf(path)),
    );
  const [guessed, certain] = [placesOf(true), placesOf(false)];
  const unlisted = new Set<Item>([...site.unlisted.categories, ...site.unlisted.resources]);
  for (const item of yielding) {
    const wanted = item.output;
    item.output = names.claim(wanted);
    const { card } = item as Partial<Page>;
    if (card) card.output = item.output;
    if (unlisted.has(item)) continue;
    const message = `${wanted} is taken, so this page is ${item.output}; rename one of them to choose`;
    problems.push(
      (guessed.has(item.path) && !certain.has(item.path) ? note : warning)(
        "name-taken",
        item.path || wanted,
        undefined,
        message,
      ),
    );
  }
}
