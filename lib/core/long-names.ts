// Linux, and so nearly every web host, takes no name of more than 255 bytes.

import { hashOf } from "./hash.ts";
import { extensionOf } from "./paths.ts";
import { error, type Problem } from "./problem.ts";
import { shorten } from "./text.ts";

const MOST_BYTES = 255;
/** Leaves room for a hash, an extension and a count. */
const SHORTENED_BYTES = 200;

function isTooLong(name: string): boolean {
  return name.length * 3 > MOST_BYTES && Buffer.byteLength(name) > MOST_BYTES;
}

function shortName(name: string): string {
  const extension = extensionOf(name);
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(SHORTENED_BYTES));
  const ending = /^[a-z\d]{1,8}$/.test(extension) ? `.${extension}` : "";
  return `${name.slice(0, read)}-${hashOf(name).slice(0, 8)}${ending}`;
}

/** Shortens overlong names in a generated path. A name that fits stays as it is, and different names stay different. */
export function withFittingNames(path: string): string {
  return isTooLong(path) ? path.replace(/[^/]+/g, (name) => (isTooLong(name) ? shortName(name) : name)) : path;
}

/** Reports output names that are too long. Copies are skipped, since their names already exist on a disk. */
export function findLongNames(outputs: { kind: string; path: string; source: string }[]): Problem[] {
  return outputs.flatMap(({ kind, path, source }) => {
    const name = kind !== "copy" && isTooLong(path) ? path.split("/").find(isTooLong) : undefined;
    if (name === undefined || source.split("/").slice(0, -1).includes(name)) return [];
    const message = `this gives the name "${shorten(name, 40)}", of ${Buffer.byteLength(name)} bytes where a disk allows ${MOST_BYTES}; shorten the file's name, or its permalink`;
    return [error("long-name", source, undefined, message)];
  });
}
