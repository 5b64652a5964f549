// Smaller copies of pictures. Planners ask for them, and each is planned once however many ask.

import { hashOf } from "../../core/hash.ts";
import { MEGABYTE } from "../../core/limits.ts";
import { OWN_FOLDER } from "../../core/names.ts";
import { extensionOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { note } from "../../core/problem.ts";
import type { Sealed } from "../../core/sealed.ts";
import { slugify } from "../../core/text.ts";
import type { Entry } from "../../parse/entry.ts";
import { pictureFault } from "../../parse/picture/fault.ts";
import { isPicture, isScalable, type Size } from "../../parse/picture/mod.ts";
import type { Context } from "../context.ts";

/** What a picture that cannot be shown counts as. */
export type Severity = "note" | "warning";

/** `path` is in the site. SVG and AVIF files are shown as they are, and have no size. */
export type Shown = Partial<Size> & { path: string };

export type PlannedPicture = Size & {
  kind: "picture";
  path: string;
  source: string;
  contents: Sealed<unknown>;
  severity: Severity;
};

const THUMBNAIL: Size = { width: 480, height: 360 };
const WEB_SIDE = 1920;
const LIGHT_BYTES = 65_536;

function scaled({ width, height }: Size, factor: number): Size {
  const side = (length: number): number => Math.max(1, Math.round(length * Math.min(1, factor)));
  return { width: side(width), height: side(height) };
}

/** Fills a thumbnail's box. Of a long strip, such as a whole web page, only the start is kept. */
function thumbnailSize(size: Size): Size {
  const { width, height } = scaled(size, Math.max(THUMBNAIL.width / size.width, THUMBNAIL.height / size.height));
  return { width: Math.min(width, 3 * THUMBNAIL.width), height: Math.min(height, 3 * THUMBNAIL.height) };
}

function webSize(size: Size): Size {
  return scaled(size, WEB_SIDE / Math.max(size.width, size.height));
}

function requestsIn({ shared, site }: Context): { copies: Map<string, PlannedPicture>; isClosed: boolean } {
  return shared(site, "picture copies", () => ({ copies: new Map(), isClosed: false }));
}

function copyOf(context: Context, { path: source, contents }: Entry, size: Size, severity: Severity): Shown {
  const stem = [...slugify(withoutExtension(nameOf(source)).normalize())].slice(0, 40).join("") || "picture";
  const path = `${OWN_FOLDER}/pictures/${stem}-${hashOf(source.normalize()).slice(0, 10)}-${size.width}x${size.height}.webp`;
  const { copies, isClosed } = requestsIn(context);
  const known = copies.get(path);
  if (!known && isClosed) throw new Error(`a copy of ${source} was asked for after the site was planned`);
  if (known?.severity !== "warning") copies.set(path, { kind: "picture", path, source, contents, severity, ...size });
  context.targets.outputs.add(path);
  return { path, ...size };
}

function shownAt(
  context: Context,
  entry: Entry,
  severity: Severity,
  sizeFor: (size: Size) => Size | "original",
): Shown | undefined {
  const { path, picture } = entry;
  if (!isScalable(path)) return isPicture(path) ? { path } : undefined;
  const fault = pictureFault(entry, severity);
  if (fault) context.problems.push(fault);
  if (fault || !picture) return undefined;
  const size = sizeFor(picture);
  if (size === "original") return { path, width: picture.width, height: picture.height };
  return copyOf(context, entry, size, severity);
}

/**
 * Undefined for a file that is no picture, or a broken or huge one, which is reported. Ask while planning: a page's
 * `own` runs later, and in a rebuild often never.
 */
export function thumbnailOf(
  context: Context,
  entry: Entry,
  severity: Severity = "note",
  lightBytes = LIGHT_BYTES,
): Shown | undefined {
  // A light picture on a card is its own thumbnail, which spares loading the image library. A GIF would move.
  const isLight = entry.roughSize < lightBytes && !entry.picture?.located && extensionOf(entry.path) !== "gif";
  return shownAt(context, entry, severity, severity === "note" && isLight ? () => "original" : thumbnailSize);
}

/** The image library takes a second to load, which a few heavier pictures on all of a site's cards are not worth. */
export function lightBytesAmong(pictures: Entry[]): number {
  const heavy = pictures.filter(({ roughSize }) => roughSize >= LIGHT_BYTES);
  return heavy.reduce((sum, { roughSize }) => sum + roughSize, 0) < MEGABYTE ? MEGABYTE : LIGHT_BYTES;
}

/** The copy that fills a screen. A GIF stays as it is, to keep moving. */
export function webCopyOf(context: Context, entry: Entry): Shown | undefined {
  return shownAt(context, entry, "warning", extensionOf(entry.path) === "gif" ? () => "original" : webSize);
}

/** Says once for a folder that its originals, which are published like any file, tell more than their copies. */
export function reportPlaces({ site, shared, problems }: Context, folder: string, pictures: Entry[]): void {
  shared(site, `places in ${folder}`, () => {
    const [first, ...others] = pictures.filter(({ picture }) => picture?.located);
    const which = others.length > 0 ? `this and ${others.length} more beside it tell` : "this tells";
    const message = `originals are published as they are, and ${which} the place where it was taken; remove the location if that is private`;
    return first ? problems.push(note("picture", first.path, undefined, message)) : 0;
  });
}

/** All that were asked for, so it comes after every other planner. */
export function planPictureCopies(context: Context): PlannedPicture[] {
  const requests = requestsIn(context);
  requests.isClosed = true;
  return [...requests.copies.values()];
}
