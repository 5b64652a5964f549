// Takes in the hidden pictures that pages show. Only a `.` or `_` in its path may have kept one out.

import { statSync } from "node:fs";
import { memoize } from "../../core/collections.ts";
import { LIMITS } from "../../core/limits.ts";
import { folderOf } from "../../core/paths.ts";
import { sealed } from "../../core/sealed.ts";
import type { WhyLeftOut } from "../../model/publication/mod.ts";
import type { Entry, ShownPicture } from "../../parse/entry.ts";
import { hiddenPicturesOf } from "../../parse/prose/hidden-pictures.ts";
import { fileIn, hashFile } from "../../read/disk.ts";

/** While watching, an unchanged file keeps its entry. */
const picturesOf = memoize(
  ({ document, path, linksTo }: Entry): string[] =>
    document ? hiddenPicturesOf(document, [path, ...(linksTo ? [linksTo] : [])].map(folderOf)) : [],
  new WeakMap(),
);

export function withShownPictures(entries: Entry[], source: string, whyLeftOut: WhyLeftOut): Entry[] {
  const read = memoize((path: string): ShownPicture[] => {
    if (!whyLeftOut(path)?.readable) return [];
    try {
      const file = fileIn(source, path);
      return statSync(file).size > LIMITS.fileBytes ? [] : [{ path, contents: sealed(path, hashFile(file)) }];
    } catch {
      // The link check reports it.
      return [];
    }
  });
  return entries.map((entry) => {
    const shows = entry.document ? picturesOf(entry).flatMap(read) : [];
    return shows.length > 0 ? { ...entry, shows } : entry;
  });
}
