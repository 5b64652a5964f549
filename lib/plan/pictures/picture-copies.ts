// Smaller copies of pictures.

import { hashOf } from "../../core/hash.ts";
import { MEGABYTE } from "../../core/limits.ts";
import { OWN_FOLDER } from "../../core/names.ts";
import { extensionOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { slugify } from "../../core/text.ts";
import type { Entry } from "../../parse/entry.ts";
import { pictureFault } from "../../parse/picture/fault.ts";
import { isPicture, isScalable, type Size } from "../../parse/picture/mod.ts";
import type { Planned } from "../planned.ts";
import type { PlannedPicture } from "../types.ts";

/** What a picture that cannot be shown counts as. */
export type Severity = PlannedPicture["severity"];

/** `path` is in the site. SVG and AVIF files are shown as they are, and have no size. */
export type Shown = Partial<Size> & { path: string };

/** How a picture is shown, with the copy that this takes. `shown` is undefined if it cannot be. */
export type Showing = Planned & { shown?: Shown };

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

function copyOf({ path: source, contents }: Entry, size: Size, severity: Severity): Showing {
  const stem = [...slugify(withoutExtension(nameOf(source)).normalize())].slice(0, 40).join("") || "picture";
  const path = `${OWN_FOLDER}/pictures/${stem}-${hashOf(source.normalize()).slice(0, 10)}-${size.width}x${size.height}.webp`;
  return { shown: { path, ...size }, assets: [{ kind: "picture", path, source, contents, severity, ...size }] };
}

function shownAt(entry: Entry, severity: Severity, sizeFor: (size: Size) => Size | "original"): Showing {
  const { path, picture } = entry;
  if (!isScalable(path)) return isPicture(path) ? { shown: { path } } : {};
  const fault = pictureFault(entry, severity);
  if (fault) return { problems: [fault] };
  if (!picture) return {};
  const size = sizeFor(picture);
  if (size === "original") return { shown: { path, width: picture.width, height: picture.height } };
  return copyOf(entry, size, severity);
}

export function thumbnailOf(entry: Entry, severity: Severity = "note", lightBytes = LIGHT_BYTES): Showing {
  // A light picture on a card is its own thumbnail, which spares loading the image library. A GIF would move.
  const isLight = entry.roughSize < lightBytes && !entry.picture?.located && extensionOf(entry.path) !== "gif";
  return shownAt(entry, severity, severity === "note" && isLight ? () => "original" : thumbnailSize);
}

/** The image library takes a second to load, which a few heavier pictures on all of a site's cards are not worth. */
export function lightBytesAmong(pictures: Entry[]): number {
  const heavy = pictures.filter(({ roughSize }) => roughSize >= LIGHT_BYTES);
  return heavy.reduce((sum, { roughSize }) => sum + roughSize, 0) < MEGABYTE ? MEGABYTE : LIGHT_BYTES;
}

/** The copy that fills a screen. A GIF stays as it is, to keep moving. */
export function webCopyOf(entry: Entry): Showing {
  return shownAt(entry, "warning", extensionOf(entry.path) === "gif" ? () => "original" : webSize);
}
