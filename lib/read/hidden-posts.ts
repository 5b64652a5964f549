// Jekyll's `_posts` folders that only their name keeps out of the site.

import { readdirSync } from "node:fs";
import { isMarkdown } from "../parse/roles.ts";
import { fileIn } from "./disk.ts";

function holdsPosts(folder: string): boolean {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" }).some(
      (path) => /(?:^|[\\/])\d{4}-\d\d?-\d\d?-/.test(path) && (isMarkdown(path) || path.endsWith(".html")),
    );
  } catch {
    // The folder is not published anyway, so a read error does not matter.
    return false;
  }
}

/** A folder's `probe` ends in `/`. */
export function hiddenPosts(source: string, probes: string[]): string[] {
  const folders = probes.filter((probe) => /(?:^|\/)_posts\/$/.test(probe)).map((probe) => probe.slice(0, -1));
  return folders.filter((folder) => holdsPosts(fileIn(source, folder)));
}
