// A folder's own pictures, and the one that a post was made from.

import { groupBy } from "../../core/collections.ts";
import { folderOf } from "../../core/paths.ts";
import { note, type Problem } from "../../core/problem.ts";
import { loosePictures } from "../../model/pictures.ts";
import type { Page } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import { isPicture } from "../../parse/picture/mod.ts";
import type { Context, View } from "../context.ts";
import { thumbnailOf } from "./picture-copies.ts";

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

/** The picture that a post was made from. */
export function postedPicture({ site, shared }: Context, path: string): Entry | undefined {
  if (!isPicture(path)) return undefined;
  return shared(site, "posted pictures", () => new Map(site.files.map((file) => [file.path, file]))).get(path);
}

export function postThumbnail(context: Context, page: Page, { link }: View): string | undefined {
  const entry = postedPicture(context, page.path);
  const shown = entry && thumbnailOf(entry, page.settings.pictures).shown;
  return shown && link.to(shown.path);
}
