// Copies of the hidden pictures that published pages show, under names that every host serves.

import { OWN_FOLDER } from "../../core/names.ts";
import type { Context } from "../context.ts";
import type { PlannedFile } from "../types.ts";

/** Comes before the pages, whose links lead to the copies. */
export function planShownPictures({ targets, names, entries }: Context): PlannedFile[] {
  const shown = entries.flatMap(({ path, shows }) => (shows && targets.pages.has(path) ? shows : []));
  return shown.flatMap(({ path: source, contents }): PlannedFile[] => {
    if (targets.copies.has(source)) return [];
    const path = names.claim(`${OWN_FOLDER}/shown/${source.replace(/(?<=^|\/)[._]/g, "-")}`);
    targets.copies.set(source, path);
    return [{ kind: "copy", path, source, contents }];
  });
}
