// How a file's bytes differ from its listing (byte-order mark, line endings), so that a browser can rebuild them for
// Download.

import { isUtf8 } from "node:buffer";

/**
 * Such as `bom crlf unended`, or `lf` for a file that is just its listing. Undefined where more differs, as with
 * another encoding or mixed line endings. `text` is what `bytes` were decoded to.
 */
export function textFormOf(bytes: Uint8Array, text: string): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (!isUtf8(buffer) || buffer.includes(0)) return undefined;
  const [hasMark, hasReturns] = [buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf, buffer.includes(0x0d)];
  const ended = hasReturns ? text.replaceAll("\n", "\r\n") : text;
  const isSame = hasReturns
    ? buffer.subarray(hasMark ? 3 : 0).equals(Buffer.from(ended))
    : Buffer.byteLength(text) + (hasMark ? 3 : 0) === buffer.length;
  const form = [hasMark && "bom", hasReturns ? "crlf" : "lf", !text.endsWith("\n") && "unended"];
  return isSame ? form.filter(Boolean).join(" ") : undefined;
}
