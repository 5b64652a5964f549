// Reading files. Synchronous calls are several times faster for thousands of small files.

import { closeSync, lstatSync, openSync, readFileSync, readSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { decodeText } from "../core/decode.ts";
import { hashChunks, hashOf } from "../core/hash.ts";
import { describeSize, LIMITS, MEGABYTE } from "../core/limits.ts";
import { refuse } from "../core/problem.ts";

export function statOrNothing(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** True also for a dangling link. */
export function isSymlink(file: string): boolean {
  try {
    return lstatSync(file).isSymbolicLink();
  } catch {
    return false;
  }
}

/** Resolves links, also in a path whose last parts do not exist yet. */
export function realPath(file: string): string {
  const absolute = resolve(file);
  try {
    return realpathSync.native(absolute);
  } catch {
    return dirname(absolute) === absolute ? absolute : join(realPath(dirname(absolute)), basename(absolute));
  }
}

/** The disk path of a source or site path. Those are already normalised, so this is faster than `join`. */
export function fileIn(folder: string, path: string): string {
  return (folder.endsWith(sep) ? folder : folder + sep) + (sep === "/" ? path : path.replaceAll("/", sep));
}

/** `file` relative to `folder` with `/`, or undefined when it lies outside. */
export function pathInside(folder: string, file: string): string | undefined {
  const path = relative(folder, file);
  return path === ".." || path.startsWith(`..${sep}`) || isAbsolute(path) ? undefined : path.split(sep).join("/");
}

export function* chunksOf(file: string): Generator<Uint8Array> {
  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(MEGABYTE);
    for (let size; (size = readSync(descriptor, buffer)) > 0;) yield buffer.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

let scratch: Buffer | undefined;

/**
 * The start of a file, in a shared buffer that the next call overwrites. The result exceeds the text limit only if the
 * file does.
 */
export function peek(file: string): Uint8Array {
  scratch ??= Buffer.allocUnsafe(LIMITS.textBytes + 1);
  const descriptor = openSync(file, "r");
  try {
    let size = 0;
    for (let more; (more = readSync(descriptor, scratch, size, scratch.length - size, null)) > 0;) size += more;
    return scratch.subarray(0, size);
  } finally {
    closeSync(descriptor);
  }
}

export function hashFile(file: string, start = peek(file)): string {
  return start.length <= LIMITS.textBytes ? hashOf(start) : hashChunks(chunksOf(file));
}

export function refuseIfLarger(path: string, size: number, limit: number): void {
  if (size > limit)
    refuse(
      "limit",
      path,
      `the file's ${describeSize(size)} pass the limit of ${describeSize(limit)}; split or exclude it`,
    );
}

/** `shown` is its name in a message. */
export function readLimited(file: string, shown = file): Buffer {
  const stats = statSync(file);
  // Reading a pipe or a device may never end.
  if (!stats.isFile()) refuse("file-system", shown, "this is not a regular file; replace it with one");
  refuseIfLarger(shown, stats.size, LIMITS.textBytes);
  return readFileSync(file);
}

export function readText(file: string): string {
  return decodeText(readLimited(file));
}

/** Reads a file that a setting or a template names. It must really be in the source, and not hidden. */
export function readInside(source: string, path: string): Buffer {
  const file = realPath(join(source, path));
  const inside = pathInside(source, file);
  if (inside === undefined) refuse("outside-source", path, "this leads outside the source; move the file into it");
  if (/(?:^|\/)\./.test(inside))
    refuse("outside-source", path, "hidden files are never read into the site; rename the file");
  if (!statOrNothing(file))
    refuse("missing-file", path, "a setting names this file, but it does not exist; create it or correct the setting");
  return readLimited(file, path);
}

/** The nearest folder at or above `folder` that holds `name`. */
export function folderAboveWith(folder: string, name: string): string | undefined {
  if (statOrNothing(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : folderAboveWith(dirname(folder), name);
}
