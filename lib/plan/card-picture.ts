// The picture on a resource's card: one that its header names, or one that lies beside it.

import { foldPath, folderOf, inFolder, nameOf, resolvePath, withoutExtension } from "../core/paths.ts";
import type { Resource } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import { isPicture } from "../parse/picture/mod.ts";
import type { Context } from "./context.ts";
import { plainKey } from "./field-roles.ts";
import { type Shown, thumbnailOf } from "./picture-copies.ts";

const NAMING_KEY = /^(?:thumb(?:nail)?|screen ?shots?|preview|images?|img|picture|logo|icon(?: ?ur[il])?)$/;
const TELLING_NAME = /screen|preview|thumb|demo|example|sample|output|result/i;
const PICTURE_FOLDERS = ["", "images/", "img/", "screenshots/", "assets/", "media/"];
/** A smaller picture among a program's files is one of its sprites or buttons. */
const LEAST_WIDTH = 200;

export type Found = { entry: Entry; isIcon: boolean };

type Pictured = Pick<Resource, "fields" | "files" | "folder"> & { main: Pick<Entry, "path"> };

export function pictureFinder(files: Entry[]): (resource: Pictured) => Found | undefined {
  const pictures = files.filter(({ path }) => isPicture(path));
  if (pictures.length === 0) return () => undefined;
  const byPath = new Map(pictures.map((entry) => [foldPath(entry.path), entry]));
  const byStem = new Map(pictures.map((entry) => [foldPath(withoutExtension(entry.path)), entry]));

  function named({ fields, main }: Pictured): Found[] {
    return fields.flatMap(({ key, value }) => {
      if (!NAMING_KEY.test(plainKey(key))) return [];
      const written = (/^!\[[^\]]*\]\((.+)\)$/.exec(value)?.[1] ?? value).replaceAll("\\", "/");
      const entry = [folderOf(main.path), ""]
        .map((folder) => byPath.get(foldPath(resolvePath(folder, written) ?? "")))
        .find(Boolean);
      return entry ? [{ entry, isIcon: /icon|logo/i.test(key) }] : [];
    });
  }

  function beside({ main: { path }, folder: own, files }: Pictured): Entry | undefined {
    const stems = PICTURE_FOLDERS.flatMap((folder) =>
      [withoutExtension(nameOf(path)), nameOf(path)].map((name) => inFolder(folderOf(path), folder + name)),
    );
    const namesake = stems.map((stem) => byStem.get(foldPath(stem))).find(Boolean);
    if (namesake || own === undefined) return namesake;
    const inside = files.filter((file) => isPicture(file.path));
    return (
      inside.find((file) => TELLING_NAME.test(nameOf(file.path))) ??
      inside.find(({ picture }) => (picture?.width ?? 0) >= LEAST_WIDTH)
    );
  }

  return (resource) => {
    const found = named(resource);
    const entry = found.length > 0 ? undefined : beside(resource);
    if (entry) return { entry, isIcon: (entry.picture?.width ?? Infinity) <= 128 };
    return found.find(({ isIcon }) => !isIcon) ?? found[0];
  };
}

/** The first call must come while the site is planned, as it asks for the smaller copies. */
export function cardPictures(context: Context): Map<Resource, Found & { shown: Shown }> {
  return context.shared(context.site, "card pictures", () => {
    const find = pictureFinder(context.site.files);
    return new Map(
      context.site.resources.flatMap((resource) => {
        const found = find(resource);
        const shown = found && thumbnailOf(context, found.entry);
        const path = shown && (context.targets.moved.get(shown.path) ?? shown.path);
        return path ? [[resource, { ...found, shown: { ...shown, path } }]] : [];
      }),
    );
  });
}
