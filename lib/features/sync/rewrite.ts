// Puts new text into a file, in the file's own encoding and line endings. Every byte outside the markers stays.

import { Buffer, isUtf8 } from "node:buffer";
import { asEntity } from "../../core/text.ts";
import { type MarkerFault, regionIn, STAMP } from "./markers.ts";

/** A file as a string of raw code units, so that offsets map back to bytes in any encoding. */
type Units = { text: string; width: 1 | 2; isBigEndian: boolean };

function unitsOf(bytes: Buffer): Units {
  const isBigEndian = (bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0);
  const isLittleEndian = (bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0);
  if (!isBigEndian && !isLittleEndian) return { text: bytes.toString("latin1"), width: 1, isBigEndian };
  const even = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return { text: (isBigEndian ? even.swap16() : even).toString("utf16le"), width: 2, isBigEndian };
}

function encoded(text: string, file: Units): Buffer {
  const ended = text.replace(/\r?\n/g, /\r\n|\n|\r/.exec(file.text)?.[0] ?? "\n");
  if (file.width === 1) return Buffer.from(ended);
  const bytes = Buffer.from(ended, "utf16le");
  return file.isBigEndian ? bytes.swap16() : bytes;
}

/** Writes non-ASCII characters as entities, which work in every code page. */
function withEntities(text: string): string {
  return text.replace(/[^\0-\x7f]/gu, asEntity);
}

export function markersOf(bytes: Buffer): ReturnType<typeof regionIn> {
  return regionIn(unitsOf(bytes).text);
}

/** A file with markers gets `text` between them. Any other is replaced, but for its byte-order mark. */
export function rewritten(bytes: Buffer, text: string): Buffer | MarkerFault {
  const file = unitsOf(bytes);
  const region = regionIn(file.text);
  if (region === undefined) {
    const mark = /^(?:\ufeff|\xef\xbb\xbf)/.exec(file.text)?.[0] ?? "";
    return Buffer.concat([bytes.subarray(0, mark.length * file.width), encoded(text, file)]);
  }
  if ("fault" in region) return region;
  if (regionIn(text)) return { fault: "the template writes a marker itself; remove it there", line: region.line };
  const [before, after] = [bytes.subarray(0, region.from * file.width), bytes.subarray(region.to * file.width)];
  const isUnicode = file.width === 2 || (isUtf8(before) && isUtf8(after));
  const part = `\n${STAMP}\n\n${text.replace(/^\n+/, "").trimEnd()}\n\n`;
  return Buffer.concat([before, encoded(isUnicode ? part : withEntities(part), file), after]);
}
