// Folders that only group posts, such as `2024/03` and `_posts`. Their posts are listed in the folder above.

import { folderOf, lineageOf } from "../core/paths.ts";
import { abovePosts } from "../parse/prose/jekyll.ts";
import type { Page } from "./types.ts";

const DATE_FOLDERS = /(?:^|\/)(?:19|20)\d\d(?:[-/](?:0?[1-9]|1[0-2])(?:[-/](?:0?[1-9]|[12]\d|3[01]))?)?$/;

/**
 * The new category of each post that moves up. A folder stays a category if it has an introduction. So does a date
 * folder with content other than posts, which `others` lists.
 */
export function liftedPosts(pages: Page[], introduced: string[], others: string[]): Map<Page, string> {
  const undated = pages.filter(({ date }) => !date).map(({ category }) => category);
  const kept = new Set([...introduced, ...others, ...undated].flatMap(lineageOf));
  const withIntro = new Set(introduced.flatMap(lineageOf));
  const homeOf = (folder: string): string => {
    const leaves =
      abovePosts(folder) === undefined ? DATE_FOLDERS.test(folder) && !kept.has(folder) : !withIntro.has(folder);
    return leaves ? homeOf(folderOf(folder)) : folder;
  };
  const moves = pages.filter(({ date }) => date).map((page) => [page, homeOf(page.category)] as const);
  return new Map(moves.filter(([page, home]) => home !== page.category));
}
