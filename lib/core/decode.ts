// The one place where bytes become text, however the file was saved.

import { isUtf8 } from "node:buffer";
import { declaredCodePage, guessedCodePage } from "./code-pages.ts";
import { note, type Problem, warning } from "./problem.ts";
import { lineAt } from "./text.ts";

// Node 20's own windows-1252 decoder reads 0x80 to 0x9F as Latin-1 controls.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const STRICT_UTF8 = new TextDecoder("utf-8", { fatal: true });

function utf16Order(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  // With no byte-order mark, source text still opens with ASCII: every other byte is zero.
  const zeroAt = (parity: number): boolean =>
    bytes.length >= 4 && bytes.subarray(0, 4).every((byte, at) => (byte === 0) === (at % 2 === parity));
  return zeroAt(1) ? "utf-16le" : zeroAt(0) ? "utf-16be" : undefined;
}

/** Whether the file is UTF-8 apart from a few invalid bytes. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  const lenient = new TextDecoder().decode(bytes);
  const broken = lenient.split("\ufffd").length - 1;
  const sound = lenient.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  return sound > broken || (bytes[0] === 0xef && bytes[1] === 0xbb);
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return STRICT_UTF8.decode(bytes);
  } catch {
    const encoding = declaredCodePage(bytes) ?? (isMostlyUtf8(bytes) ? "utf-8" : guessedCodePage(bytes));
    if (encoding) return new TextDecoder(encoding).decode(bytes);
    return Buffer.from(bytes)
      .toString("latin1")
      .replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80));
  }
}

/** Reads UTF-8, UTF-16 or a legacy code page, and ends every line with `\n`. */
export function decodeText(bytes: Uint8Array): string {
  const text = decodeBytes(bytes);
  // A second byte-order mark and DOS's end-of-file mark are left by editors, not by authors.
  const trimmed = text.slice(text.startsWith("\ufeff") ? 1 : 0, text.endsWith("\x1a") ? -1 : undefined);
  return trimmed.includes("\r") ? trimmed.replace(/\r\r\n|\r\n?/g, "\n") : trimmed;
}

/** A broken character, or a run of accents that no Western word has. */
const GARBLED =
  /\ufffd|([\x80-\xff\u0152-\u0192\u02c6\u02dc\u2013-\u2122])(?!\1{3})[\x80-\xff\u0152-\u0192\u02c6\u02dc\u2013-\u2122]{4}/;

/**
 * Warns if the part of a file that is `shown` is garbled. A guessed code page, or garbled text elsewhere, is a note.
 */
export function encodingProblems(path: string, bytes: Uint8Array, shown?: string): Problem[] {
  if (isUtf8(bytes) || utf16Order(bytes) || declaredCodePage(bytes)) return [];
  const text = decodeText(bytes);
  const guess = isMostlyUtf8(bytes) ? undefined : guessedCodePage(bytes);
  if (guess) {
    const message = `this is not UTF-8, and was read as ${guess}; save the file as UTF-8 to be sure`;
    return [note("encoding", path, lineAt(text, text.search(/[^\0-\x7f]/)), message)];
  }
  const inSight = GARBLED.exec(shown ?? text)?.[0];
  const garbled = inSight ?? (isBinary(text) ? undefined : GARBLED.exec(text)?.[0]);
  if (garbled === undefined) return [];
  const message = "this is neither UTF-8 nor Windows-1252, so it shows garbled; save the file as UTF-8";
  return [(inSight ? warning : note)("encoding", path, lineAt(text, text.indexOf(garbled)), message)];
}

export function isBinary(text: string): boolean {
  return text.slice(0, 8000).includes("\0");
}
