// The pictures that stand for a gallery or a post, on its page and in lists.

import { groupBy, isRecord } from "../../core/collections.ts";
import { folderOf, nameOf } from "../../core/paths.ts";
import { note, type Problem } from "../../core/problem.ts";
import { loosePictures } from "../../model/pictures.ts";
import { sortBy } from "../../model/sort.ts";
import type { Category, Item, Page } from "../../model/types.ts";
import type { Document } from "../../parse/prose/document.ts";
import type { Entry } from "../../parse/entry.ts";
import { isPicture } from "../../parse/picture/mod.ts";
import { dateOfPicture, titleOfPicture } from "../../parse/picture/name.ts";
import type { Settings } from "../../settings/schema.ts";
import type { Context, View } from "../context.ts";
import { combined, type Planned } from "../planned.ts";
import { type Shown, thumbnailOf, webCopyOf } from "./picture-copies.ts";
import { countText } from "../strings.ts";

/** `output` is the copy that fills a screen. */
export type GalleryPicture = Item & { entry: Entry; thumbnail: Shown; large: Shown };

export function picturesIn({ site, shared }: Context, folder: string): Entry[] {
  const byFolder = shared(site, "pictures by folder", () =>
    groupBy(loosePictures(site.files, site.cascade), ({ path }) => folderOf(path)),
  );
  return byFolder.get(folder) ?? [];
}

/** Warns that a folder's originals hold GPS positions. Their copies do not, but both are published. */
export function locationNotes(context: Context, folder: string): Problem[] {
  return context.shared(context.site, `locations in ${folder}`, () => {
    const [first, ...others] = picturesIn(context, folder).filter(({ picture }) => picture?.located);
    const which = others.length > 0 ? `this and ${others.length} more beside it tell` : "this tells";
    const message = `originals are published as they are, and ${which} the place where it was taken; remove the location if that is private`;
    return first ? [note("picture", first.path, undefined, message)] : [];
  });
}

/** By file name, in the form that macOS and the others agree on. */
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
      small: thumbnailOf(entry, "warning"),
      web: webCopyOf(entry),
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
export function gallerySummary(context: Context, category: Category, view: View): { cover?: string; count?: string } {
  const { path, settings, intro } = category;
  const pictures = settings.gallery && !intro?.layer.slides ? galleryOf(context, path, settings, intro).pictures : [];
  if (!pictures[0]) return {};
  return {
    cover: view.link.to(pictures[0].thumbnail.path),
    count: countText(view.strings, "picture", pictures.length),
  };
}

/** The picture that a post was made from. */
export function postedPicture({ site, shared }: Context, path: string): Entry | undefined {
  if (!isPicture(path)) return undefined;
  return shared(site, "posted pictures", () => new Map(site.files.map((file) => [file.path, file]))).get(path);
}

export function postThumbnail(context: Context, page: Page, { link }: View): string | undefined {
  const entry = postedPicture(context, page.path);
  const shown = entry && thumbnailOf(entry, "warning").shown;
  return shown && link.to(shown.path);
}
