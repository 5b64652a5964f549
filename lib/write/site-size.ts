// Tells the owner when the site is too large for GitHub Pages.

import { describeSize, MEGABYTE } from "../core/limits.ts";
import { note, type Problem } from "../core/problem.ts";

const GITHUB_PAGES_BYTES = 1024 * MEGABYTE;

/** `sizes` are those of all its files, by path. */
export function siteSizeNotes(sizes: Map<string, number>): Problem[] {
  let total = 0;
  let largest = { path: "", size: 0 };
  for (const [path, size] of sizes) {
    total += size;
    if (size > largest.size) largest = { path, size };
  }
  if (total <= GITHUB_PAGES_BYTES) return [];
  const message = `the site has ${describeSize(total)}, and GitHub Pages takes at most 1 GB; exclude large files such as ${largest.path} (${describeSize(largest.size)}), or choose another host`;
  return [note("site-size", "", undefined, message)];
}
