// Which folders are galleries.

import { distinct } from "../../core/collections.ts";
import { folderOf, isWithinAny } from "../../core/paths.ts";
import type { Entry } from "../../parse/entry.ts";
import { introRank } from "../../parse/roles.ts";
import type { Cascade } from "../../settings/cascade.ts";
import { isUsed, loosePictures } from "../../model/pictures.ts";
import type { Page } from "../../model/types.ts";

/** Gallery folders are categories even without a README, unless the folder is one post or is out of the index. */
export function galleryFolders(files: Entry[], pages: Page[], cascade: Cascade): string[] {
  if (!isUsed(cascade, "gallery")) return [];
  const ownPages = new Set(pages.filter(({ path }) => introRank(path) !== undefined).map(({ path }) => folderOf(path)));
  const shown = loosePictures(files, cascade).filter(({ path }) => !isWithinAny(ownPages, folderOf(path)));
  return distinct(shown.map(({ path }) => folderOf(path))).filter((folder) => {
    const { gallery, draft } = cascade.at(folder);
    return gallery && !draft;
  });
}
