// A folder's pictures as a gallery below the page's text.

import { groupBy } from "../../core/collections.ts";
import { folderOf, nameOf } from "../../core/paths.ts";
import { note, type Problem, warning } from "../../core/problem.ts";
import { suggest } from "../../core/text.ts";
import type { DataMap } from "../../core/yaml.ts";
import type { Category, Page } from "../../model/types.ts";
import type { Document } from "../../parse/prose/document.ts";
import { introRank } from "../../parse/roles.ts";
import { anchorFor } from "../../plan/anchors.ts";
import type { Context, PageSpec, SearchAddition, View } from "../../plan/context.ts";
import { locationNotes, picturesIn } from "../../plan/pictures/folder-pictures.ts";
import { combined, type Planned } from "../../plan/planned.ts";
import { dateText } from "../../plan/strings.ts";
import { bundleOf } from "../../plan/types.ts";
import { captionsOf, galleryOf, type GalleryPicture } from "./pictures.ts";

// The page links this stylesheet after the user's, and the layer lets theirs win.
const STYLES = bundleOf("gallery.css", [
  "@layer gallery {",
  { library: "photoswipe", files: ["photoswipe.css"] },
  { own: "gallery/gallery.css" },
  "}",
]);
const VIEWER = bundleOf("gallery.js", [
  { library: "photoswipe", files: ["umd/photoswipe.umd.min.js"] },
  { own: "gallery/viewer.js" },
]);

/** A folder's `gallery` setting applies to its category page. Any other page must set it in its own front matter. */
function galleryFolderOf({
  kind,
  path,
  category,
  document,
  settings,
  writer,
}: Omit<PageSpec, "title" | "template">): string | undefined {
  if (writer || kind === "resource") return undefined;
  if (kind === "category") return category.settings.gallery && path === category.output ? category.path : undefined;
  const isAsked = document && settings?.gallery && (document.layer.gallery ?? introRank(document.path) !== undefined);
  return isAsked ? folderOf(document.path) : undefined;
}

function mistakesIn(context: Context, folder: string, document: Document): Problem[] {
  const names = picturesIn(context, folder).map(({ path }) => nameOf(path).normalize());
  const empty = 'the gallery is empty; put pictures beside this page, or set "gallery" in their own folder';
  const strays = [...captionsOf(document).keys()].filter((name) => !names.includes(name));
  return [
    ...(names.length === 0 && document.layer.gallery ? [note("picture", document.path, undefined, empty)] : []),
    ...strays.map((name) => {
      const message = `the gallery has no picture "${name}" for this caption; ${suggest(name, names, "remove the caption")}`;
      return warning("picture", document.path, undefined, message);
    }),
  ];
}

const anchorOf = (path: string): string => anchorFor("picture", nameOf(path).normalize());

/** Pictures and films that no browser shows, or that we cannot scale. */
const NOT_SHOWN = /\.(?:hei[cf]|tiff?|bmp|jxl|jp2|psd|dng|cr[23]|nef|arw|raf|orf|rw2|mp4|m4v|mov|webm|avi|mkv)$/i;

function skippedIn({ site, shared }: Context, folder: string): Problem[] {
  const skipped = shared(site, "skipped by galleries", () =>
    groupBy(
      site.files.filter(({ path }) => NOT_SHOWN.test(path)),
      ({ path }) => folderOf(path),
    ),
  );
  const [first, ...others] = skipped.get(folder) ?? [];
  const which = others.length > 0 ? `this and ${others.length} more beside it` : "this";
  const message = `the gallery skips ${which}, as it shows only JPEG, PNG, GIF, WebP, SVG and AVIF; convert or link such files`;
  return first ? [note("picture", first.path, undefined, message)] : [];
}

function variablesOf({ path, title, date, thumbnail, large }: GalleryPicture, { link, strings }: View): DataMap {
  return {
    title,
    anchor: anchorOf(path),
    link: link.to(large.path),
    width: large.width,
    height: large.height,
    thumbnail: link.to(thumbnail.path),
    original: link.to(path),
    date: date?.day,
    dateText: dateText(strings, date),
  };
}

export function planGallery(context: Context, spec: PageSpec, plan: (spec: PageSpec) => Planned): Planned {
  const folder = galleryFolderOf(spec);
  if (folder === undefined) return plan(spec);
  const { document, settings = spec.category.settings } = spec;
  const { pictures, ...copies } = galleryOf(context, folder, settings, document);
  const mistakes = {
    problems: [...(document ? mistakesIn(context, folder, document) : []), ...skippedIn(context, folder)],
  };
  if (pictures.length === 0) return combined([plan(spec), copies, mistakes]);
  const page = plan({
    ...spec,
    own: (view) => ({ ...spec.own?.(view), galleryPictures: pictures.map((each) => variablesOf(each, view)) }),
  });
  return combined([page, copies, mistakes, { assets: [STYLES, VIEWER], problems: locationNotes(context, folder) }]);
}

/** Each caption is searched, and leads to its picture. */
export function captionsToSearch(context: Context, item: Page | Category): SearchAddition | undefined {
  const { output: path, settings } = item;
  const spec =
    "intro" in item
      ? { kind: "category", category: item, document: item.intro }
      : { kind: "page", category: context.site.root, document: item.document };
  const folder = spec.document?.layer.slides ? undefined : galleryFolderOf({ ...spec, path, settings });
  if (folder === undefined) return undefined;
  const { pictures } = galleryOf(context, folder, settings, spec.document);
  return { texts: pictures.map((each) => ({ text: each.title, link: `#${encodeURIComponent(anchorOf(each.path))}` })) };
}
