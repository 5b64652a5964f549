// A picture's size and EXIF data, read without the image library.

import readExif from "exif-reader";
import { extensionOf } from "../../core/paths.ts";
import { dateOrNothing, type Moment } from "../prose/dates.ts";
import { headerOf } from "./headers.ts";

export type Size = { width: number; height: number };

/** Its size is that of the upright picture. */
export type Picture = Size & {
  taken?: Moment | undefined;
  /** Whether its EXIF data says where it was taken. */
  located?: boolean | undefined;
};

const SCALED = ["jpg", "jpeg", "jpe", "jfif", "jif", "pjpeg", "pjp", "png", "gif", "webp"];
const SHOWN_AS_THEY_ARE = ["svg", "avif"];

/** The most EXIF data that a JPEG can hold. */
const EXIF_BYTES = 65_536;

/** Whether we make smaller copies of such a file. */
export function isScalable(path: string): boolean {
  return SCALED.includes(extensionOf(path));
}

export function isPicture(path: string): boolean {
  return isScalable(path) || SHOWN_AS_THEY_ARE.includes(extensionOf(path));
}

/** Sound and video for which every pandoc writes a player. */
export function isMedia(path: string): boolean {
  return /^(?:mp4|m4v|webm|ogv|mov|mp3|m4a|oga|opus|wav)$/.test(extensionOf(path));
}

function tagsIn(exif: Buffer | undefined): Partial<readExif.Exif> {
  try {
    return exif ? readExif(exif.subarray(0, EXIF_BYTES)) : {};
  } catch {
    return {};
  }
}

/** EXIF holds the camera's local time, and the zone in a separate tag. A clock that was never set gives zeros. */
function takenAt({ Photo: photo }: Partial<readExif.Exif>): Moment | undefined {
  const time: unknown = photo?.DateTimeOriginal ?? photo?.DateTimeDigitized;
  if (!(time instanceof Date) || time.getTime() <= 0) return undefined;
  const written = time.toISOString().slice(0, 19);
  return dateOrNothing(written + String(photo?.OffsetTimeOriginal ?? "")) ?? dateOrNothing(written);
}

/** Undefined for a file that is no picture after all. */
export function parsePicture(bytes: Uint8Array): Picture | undefined {
  const header = headerOf(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  if (!header) return undefined;
  const tags = tagsIn(header.exif);
  const liesOnItsSide = [5, 6, 7, 8].includes(tags.Image?.Orientation ?? 1);
  const [width, height] = liesOnItsSide ? [header.height, header.width] : [header.width, header.height];
  return { width, height, taken: takenAt(tags), located: tags.GPSInfo?.GPSLatitude !== undefined };
}
