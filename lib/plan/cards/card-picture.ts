// The picture on a resource's card: one that its header names, or one that lies beside it.

import { foldedStem, folderOf, foldPath, inFolder, nameOf, resolvePath, withoutExtension } from "../../core/paths.ts";
import type { Resource } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import { isPicture } from "../../parse/picture/mod.ts";
import type { Context } from "../context.ts";
import { combined, type Planned } from "../planned.ts";
import { plainKey } from "./field-roles.ts";
import { publishedAt } from "../link-targets.ts";
import { lightBytesAmong, type Shown, cardThumbnailOf } from "../pictures/picture-copies.ts";

const NAMING_KEY = /^(?:thumb(?:nail)?|screen ?shots?|preview|images?|img|picture|logo|icon(?: ?ur[il])?)$/;
const TELLING_NAME = /screen|preview|thumb|demo|example|sample|output|result/i;
const PICTURE_FOLDER = /image|img|screen|asset|media|graph|pic|plot|preview|thumb|example|demo|doc/i;
/**
 * What may follow a script's name in its picture's, as in `du-screenshot.png`. Any other word means a different
 * subject.
 */
const SUFFIX = /[-_. ](?:\d{1,2}|screenshot|preview|demo|example|thumb(?:nail)?|output|icon|logo|day|week|month|year)$/;
const EMOJI =
  /^(?=\p{Extended_Pictographic}|\p{Regional_Indicator})[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}\p{Join_Control}\p{Variation_Selector}]{1,8}$/u;
/** A smaller picture among a program's files is one of its sprites or buttons. */
const LEAST_WIDTH = 200;

export type Found = { entry: Entry; isIcon: boolean };

type Pictured = Pick<Resource, "fields" | "files" | "folder"> & {
  main: Pick<Entry, "path">;
  facts?: Pick<Resource["facts"], "image">;
};

/** Maps a script's path, with or without its extension, to its picture. The closest name wins. */
function picturesByStem(pictures: Entry[], files: Entry[]): Map<string, Entry> {
  const scripts = new Set(files.flatMap(({ path, code }) => (code ? [foldedStem(path)] : [])));
  const claims = pictures.flatMap((entry) => {
    const stem = foldedStem(entry.path);
    const folder = folderOf(stem);
    const stems = PICTURE_FOLDER.test(nameOf(folder)) ? [stem, inFolder(folderOf(folder), nameOf(stem))] : [stem];
    const shortened = stems.some((each) => scripts.has(each)) ? [] : stems.map((each) => each.replace(SUFFIX, ""));
    return [...stems, ...shortened].map((key, at) => ({ key, entry, distance: at < stems.length ? at : 2 }));
  });
  const byStem = new Map<string, Entry>();
  for (const { key, entry } of claims.sort((a, b) => a.distance - b.distance))
    if (!byStem.has(key)) byStem.set(key, entry);
  return byStem;
}

/** Launchers such as Raycast accept an emoji in place of an icon file. */
export function emojiOf({ fields }: Pick<Resource, "fields">): string | undefined {
  return fields.find(({ key, value }) => EMOJI.test(value) && NAMING_KEY.test(plainKey(key)))?.value;
}

/** The files or addresses that the header names as pictures, or the one that the settings give. */
export function namedPicturesOf({
  fields,
  facts,
}: Pick<Pictured, "fields" | "facts">): { value: string; isIcon: boolean }[] {
  const stated = facts?.image.chosen;
  return (stated ? [{ key: "image", value: stated.value }] : fields)
    .filter(({ key }) => NAMING_KEY.test(plainKey(key)))
    .map(({ key, value }) => ({ value, isIcon: /icon|logo/i.test(key) }));
}

export function pictureFinder(files: Entry[]): (resource: Pictured) => Found | undefined {
  const pictures = files.filter(({ path }) => isPicture(path));
  if (pictures.length === 0) return () => undefined;
  const byPath = new Map(pictures.map((entry) => [foldPath(entry.path), entry]));
  const byStem = picturesByStem(pictures, files);

  function named(resource: Pictured): Found[] {
    const { main } = resource;
    return namedPicturesOf(resource).flatMap(({ value, isIcon }) => {
      const written = (/^!\[[^\]]*\]\((.+)\)$/.exec(value)?.[1] ?? value).replaceAll("\\", "/");
      const entry = [folderOf(main.path), ""]
        .map((folder) => byPath.get(foldPath(resolvePath(folder, written) ?? "")))
        .find(Boolean);
      return entry ? [{ entry, isIcon }] : [];
    });
  }

  function beside({ main: { path }, folder: own, files }: Pictured): Entry | undefined {
    const namesake = [withoutExtension(path), path].map((stem) => byStem.get(foldPath(stem))).find(Boolean);
    if (namesake || own === undefined) return namesake;
    const inside = files.filter((file) => isPicture(file.path));
    return (
      inside.find((file) => TELLING_NAME.test(nameOf(file.path))) ??
      inside.find(({ picture }) => (picture?.width ?? 0) >= LEAST_WIDTH)
    );
  }

  return (resource) => {
    const found = named(resource);
    const entry = found.length > 0 || resource.facts?.image.chosen ? undefined : beside(resource);
    if (entry) return { entry, isIcon: (entry.picture?.width ?? Infinity) <= 128 };
    return found.find(({ isIcon }) => !isIcon) ?? found[0];
  };
}

type CardPictures = Map<Resource, Found & { shown: Shown }>;

export function planCardPictures(context: Context): Planned & { byResource: CardPictures } {
  return context.shared(context.site, "card pictures", () => {
    const find = pictureFinder(context.site.files);
    const pictured = context.site.resources.flatMap((resource) => {
      const found = find(resource);
      return found ? [{ resource, found }] : [];
    });
    const lightBytes = lightBytesAmong(pictured.map(({ found }) => found.entry));
    const thumbnails = pictured.map((each) => ({ ...each, ...cardThumbnailOf(each.found.entry, lightBytes) }));
    const byResource: CardPictures = new Map(
      thumbnails.flatMap(({ resource, found, shown }) =>
        shown ? [[resource, { ...found, shown: { ...shown, path: publishedAt(context.targets, shown.path) } }]] : [],
      ),
    );
    return { ...combined(thumbnails), byResource };
  });
}

export function cardPictures(context: Context): CardPictures {
  return planCardPictures(context).byResource;
}
