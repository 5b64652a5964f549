// Adds the hidden pictures that pages show, if they are left out only for a `.` or `_` in their path.

import { statSync } from "node:fs";
import { memoize } from "../../core/collections.ts";
import { LIMITS } from "../../core/limits.ts";
import { folderOf } from "../../core/paths.ts";
import { sealed } from "../../core/sealed.ts";
import type { WhyLeftOut } from "../../model/publication/mod.ts";
import type { Entry, ShownPicture } from "../../parse/entry.ts";
import { hiddenPicturesOf } from "../../parse/prose/hidden-pictures.ts";
import { hashFile } from "../../read/disk.ts";
import type { Sources } from "../../read/sources.ts";

/** While watching, an unchanged file keeps its entry. */
const picturesOf = memoize(
  ({ document, path, linksTo }: Entry): string[] =>
    document ? hiddenPicturesOf(document, [path, ...(linksTo ? [linksTo] : [])].map(folderOf)) : [],
  new WeakMap(),
);

export function withShownPictures(entries: Entry[], sources: Sources, whyLeftOut: WhyLeftOut): Entry[] {
  const read = memoize((path: string): ShownPicture[] => {
    if (!whyLeftOut(path)?.readable) return [];
    try {
      const file = sources.fileOf(path);
      if (statSync(file).size > LIMITS.fileBytes) return [];
      const hash = hashFile(file);
      sources.remember(path, hash);
      return [{ path, contents: sealed(path, hash) }];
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
