// Files whose contents keep them out of the site: secrets, and the pointers that Git LFS leaves in place of files.

import { decodeText } from "../core/decode.ts";
import { extensionOf, nameOf } from "../core/paths.ts";

export type Unfit = "private-key" | "env-file" | "lfs-pointer";

/** The specification allows a pointer less than 1024 bytes. */
const POINTER_BYTES = 1024;
const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\n(?:ext-.*\n)*oid sha256:[\da-f]{64}\nsize \d+\s*$/;

const EXAMPLE = /(?<![a-z])(?:examples?|samples?|templates?|tmpl|dist|defaults?)(?![a-z])/i;
const KEY_MARKS = ["PRIVATE KEY", "PuTTY-User-Key-File", "AGE-SECRET-KEY-1"];
const PEM_START = /-----BEGIN (?:[A-Z\d]{1,12} ){0,3}PRIVATE KEY(?: BLOCK)?-----/;
const OTHER_KEYS = /^PuTTY-User-Key-File-\d: |^---- BEGIN SSH2 ENCRYPTED PRIVATE KEY|AGE-SECRET-KEY-1[A-Z\d]{58}/;

/**
 * Whether it is a real key: manuals shorten one with dots or fill it with `XXXX`, and a key scanner has only the
 * header.
 */
function isKeyData(text: string): boolean {
  const lines = text.match(/[A-Za-z\d+/]{40,}/g) ?? [];
  return !/\.\.\.|…/.test(text) && lines.some((line) => /[a-z]/.test(line) && /[A-Z]/.test(line) && /\d/.test(line));
}

function holdsKey(path: string, bytes: Buffer): boolean {
  const isUtf16 = bytes[0] === 0xff || bytes[0] === 0xfe;
  if (!isUtf16 && !KEY_MARKS.some((mark) => bytes.includes(mark))) return false;
  const text = decodeText(bytes);
  const [before = "", ...afterStarts] = text.split(PEM_START);
  const isKeyFile = afterStarts.length > 0 && before.trim() === "" && !EXAMPLE.test(nameOf(path));
  return isKeyFile || afterStarts.some((rest) => isKeyData(rest.split("-----", 1)[0] ?? "")) || OTHER_KEYS.test(text);
}

export function unfitBy(path: string, bytes: Uint8Array): Unfit | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < POINTER_BYTES && buffer.includes("oid sha256:") && POINTER.test(decodeText(bytes)))
    return "lfs-pointer";
  if (["p12", "pfx"].includes(extensionOf(path)) || holdsKey(path, buffer)) return "private-key";
  return extensionOf(path) === "env" && !EXAMPLE.test(nameOf(path)) ? "env-file" : undefined;
}
