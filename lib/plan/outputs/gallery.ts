// A folder's pictures as a gallery below the page's text.

import { folderOf, nameOf } from "../../core/paths.ts";
import { note, warning } from "../../core/problem.ts";
import { suggest } from "../../core/text.ts";
import type { DataMap } from "../../core/yaml.ts";
import type { Document } from "../../parse/prose/document.ts";
import { introRank } from "../../parse/roles.ts";
import { anchorFor } from "../anchors.ts";
import type { Context, View } from "../context.ts";
import { useAssets } from "../feature-assets.ts";
import { captionsOf, galleryOf, type GalleryPicture, picturesIn } from "../pictures/folder-pictures.ts";
import { reportPlaces } from "../pictures/picture-copies.ts";
import type { PageSpec } from "../plan-page.ts";
import { dateText } from "../strings.ts";

/** A folder's setting is for the folder's own page. Any other page must ask for itself. */
function galleryFolderOf({ kind, path, category, document, settings }: PageSpec): string | undefined {
  if (kind === "category") return category.settings.gallery && path === category.output ? category.path : undefined;
  const isAsked = document && settings?.gallery && (document.layer.gallery ?? introRank(document.path) !== undefined);
  return isAsked ? folderOf(document.path) : undefined;
}

function reportMistakes(context: Context, folder: string, document: Document): void {
  const names = picturesIn(context, folder).map(({ path }) => nameOf(path).normalize());
  if (names.length === 0 && document.layer.gallery) {
    const message = 'the gallery is empty; put pictures beside this page, or set "gallery" in their own folder';
    context.problems.push(note("picture", document.path, undefined, message));
  }
  for (const name of captionsOf(document).keys()) {
    if (names.includes(name)) continue;
    const message = `the gallery has no picture "${name}" for this caption; ${suggest(name, names, "remove the caption")}`;
    context.problems.push(warning("picture", document.path, undefined, message));
  }
}

function variablesOf({ path, title, date, thumbnail, large }: GalleryPicture, { link, strings }: View): DataMap {
  return {
    title,
    anchor: anchorFor("picture", nameOf(path).normalize()),
    link: link.to(large.path),
    width: large.width,
    height: large.height,
    thumbnail: link.to(thumbnail.path),
    original: link.to(path),
    date: date?.day,
    dateText: dateText(strings, date),
  };
}

export function withGallery(context: Context, spec: PageSpec): PageSpec {
  const folder = galleryFolderOf(spec);
  if (folder === undefined) return spec;
  const { document, settings = spec.category.settings } = spec;
  if (document) reportMistakes(context, folder, document);
  const pictures = galleryOf(context, folder, settings, document);
  if (pictures.length === 0) return spec;
  reportPlaces(context, folder, picturesIn(context, folder));
  useAssets(context, "gallery.css", "gallery.js");
  return {
    ...spec,
    own: (view) => ({ ...spec.own?.(view), galleryPictures: pictures.map((each) => variablesOf(each, view)) }),
  };
}
