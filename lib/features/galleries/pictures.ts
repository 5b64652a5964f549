// The pictures of a gallery, with their captions and smaller copies.

import { isRecord } from "../../core/collections.ts";
import { nameOf } from "../../core/paths.ts";
import { sortBy } from "../../model/sort.ts";
import type { Category, Item } from "../../model/types.ts";
import type { Document } from "../../parse/prose/document.ts";
import type { Entry } from "../../parse/entry.ts";
import { dateOfPicture, titleOfPicture } from "../../parse/picture/name.ts";
import type { Settings } from "../../settings/schema.ts";
import type { Context, Tile, View } from "../../plan/context.ts";
import { combined, type Planned } from "../../plan/planned.ts";
import { picturesIn } from "../../plan/pictures/folder-pictures.ts";
import { type Shown, thumbnailOf, webCopyOf } from "../../plan/pictures/picture-copies.ts";
import { countText } from "../../plan/strings.ts";

/** `output` is the copy that fills a screen. */
export type GalleryPicture = Item & { entry: Entry; thumbnail: Shown; large: Shown };

/** Keyed by file name in NFC, since macOS may store names decomposed. */
export function captionsOf(document: Document | undefined): Map<string, string> {
  const given = document?.extra["captions"];
  const texts = Object.entries(isRecord(given) ? given : {}).filter(([, text]) => typeof text !== "object");
  return new Map(texts.map(([name, text]) => [name.normalize(), String(text)]));
}

export function galleryOf(
  context: Context,
  folder: string,
  settings: Settings,
  document: Document | undefined,
): Planned & { pictures: GalleryPicture[] } {
  return context.shared(document ?? context.site, `gallery ${folder}`, () => {
    const captions = captionsOf(document);
    const copies = picturesIn(context, folder).map((entry) => ({
      entry,
      small: thumbnailOf(entry, settings.pictures),
      web: webCopyOf(entry, settings.pictures),
    }));
    const pictures = copies.flatMap(({ entry, small, web }): GalleryPicture[] => {
      const { path, picture } = entry;
      const [thumbnail, large] = [small.shown, web.shown];
      if (!thumbnail || !large) return [];
      const title = captions.get(nameOf(path).normalize()) ?? titleOfPicture(path);
      const date = dateOfPicture(path, picture?.taken);
      return [{ path, output: large.path, title, description: "", date, settings, entry, thumbnail, large }];
    });
    return {
      ...combined(copies.flatMap(({ small, web }) => [small, web])),
      pictures: sortBy(pictures, settings.sort ?? "name"),
    };
  });
}

/** What a category's tile says of its gallery. */
export function gallerySummary(context: Context, category: Category, view: View): Tile | undefined {
  const { path, settings, intro } = category;
  const pictures = settings.gallery && !intro?.layer.slides ? galleryOf(context, path, settings, intro).pictures : [];
  if (!pictures[0]) return undefined;
  return {
    cover: view.link.to(pictures[0].thumbnail.path),
    count: countText(view.strings, "picture", pictures.length),
  };
}
