// Smaller copies of pictures.

import { hashOf } from "../../core/hash.ts";
import { MEGABYTE } from "../../core/limits.ts";
import { OWN_FOLDER } from "../../core/names.ts";
import { extensionOf, nameOf, withoutExtension } from "../../core/paths.ts";
import { slugify } from "../../core/text.ts";
import type { Entry } from "../../parse/entry.ts";
import { pictureFault } from "../../parse/picture/fault.ts";
import { isPicture, isScalable, type Size } from "../../parse/picture/mod.ts";
import type { Settings } from "../../settings/schema.ts";
import type { Planned } from "../planned.ts";
import type { PlannedPicture } from "../types.ts";

/** The severity of the problem if a picture cannot be shown. */
export type Severity = PlannedPicture["severity"];

/** `path` is in the site. SVG and AVIF files are shown as they are, and have no size. */
export type Shown = Partial<Size> & { path: string };

/** The picture to show, and the scaled copy that must be made for it. `shown` is undefined if it cannot be shown. */
export type Showing = Planned & { shown?: Shown };

type Copy = Pick<PlannedPicture, "width" | "height" | "quality" | "isCentred">;
type Wishes = Settings["pictures"];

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

/** Exactly the size that the settings name, as far as the picture is that large. */
function croppedSize(size: Size, wanted: string): Size & Pick<Copy, "isCentred"> {
  const [width = 1, height = 1] = wanted.split("x").map(Number);
  return { ...scaled({ width, height }, Math.min(size.width / width, size.height / height)), isCentred: true };
}

function copyOf({ path: source, contents }: Entry, copy: Copy, severity: Severity): Showing {
  const { width, height, quality, isCentred } = copy;
  // The name encodes the size and quality, since a rebuild reuses a copy by its name.
  const made = `${width}x${height}${isCentred ? "c" : ""}${quality ? `-q${quality}` : ""}`;
  const stem = [...slugify(withoutExtension(nameOf(source)).normalize())].slice(0, 40).join("") || "picture";
  const path = `${OWN_FOLDER}/pictures/${stem}-${hashOf(source.normalize()).slice(0, 10)}-${made}.webp`;
  return { shown: { path, width, height }, assets: [{ kind: "picture", path, source, contents, severity, ...copy }] };
}

function shownAt(entry: Entry, severity: Severity, sizeFor: (size: Size) => Copy | "original"): Showing {
  const { path, picture } = entry;
  if (!isScalable(path)) return isPicture(path) ? { shown: { path } } : {};
  const fault = pictureFault(entry, severity);
  if (fault) return { problems: [fault] };
  if (!picture) return {};
  const size = sizeFor(picture);
  if (size === "original") return { shown: { path, width: picture.width, height: picture.height } };
  return copyOf(entry, size, severity);
}

/** For a gallery or a post. */
export function thumbnailOf(entry: Entry, { thumbnail, quality }: Wishes = {}): Showing {
  return shownAt(entry, "warning", (size) => ({
    ...(thumbnail ? croppedSize(size, thumbnail) : thumbnailSize(size)),
    quality,
  }));
}

export function cardThumbnailOf(entry: Entry, lightBytes: number): Showing {
  // A small picture on a card is its own thumbnail, which avoids loading the image library. Not a GIF, which may be
  // animated.
  const isLight = entry.roughSize < lightBytes && !entry.picture?.located && extensionOf(entry.path) !== "gif";
  return shownAt(entry, "note", isLight ? () => "original" : thumbnailSize);
}

/**
 * The size below which a card's picture is not scaled. The image library takes a second to load, which is not worth it
 * for under 1 MB in all.
 */
export function lightBytesAmong(pictures: Entry[]): number {
  const heavy = pictures.filter(({ roughSize }) => roughSize >= LIGHT_BYTES);
  return heavy.reduce((sum, { roughSize }) => sum + roughSize, 0) < MEGABYTE ? MEGABYTE : LIGHT_BYTES;
}

/** The copy that fills a screen. A GIF stays as it is, to keep moving. */
export function webCopyOf(entry: Entry, { large = WEB_SIDE, quality }: Wishes = {}): Showing {
  const webSize = (size: Size): Copy => ({ ...scaled(size, large / Math.max(size.width, size.height)), quality });
  return shownAt(entry, "warning", extensionOf(entry.path) === "gif" ? () => "original" : webSize);
}
