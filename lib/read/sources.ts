// Reads source files for a build. Files are not kept in memory, so some are read twice. Every later read is checked
// against the hash of the first, so that what is written is always what was hashed.

import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { hashOf } from "../core/hash.ts";
import { changedMeanwhile, isGone } from "../core/odd-files.ts";
import { Refusal, refuse } from "../core/problem.ts";
import { derivedUncached, sealed } from "../core/sealed.ts";
import type { Entry } from "../parse/entry.ts";
import { fileIn, pathInside, readInside, realPath, statOrNothing } from "./disk.ts";
import { temporaryFolder } from "./leftovers.ts";
import { pastTextLinks, type TextLinks } from "./text-links.ts";

export type Sources = {
  /** From now on, treats these text files as the symlinks that they are in git. */
  follow(links: TextLinks): void;
  /** Where a path leads in the source, past all symlinks. Undefined if it leads outside. */
  realPathOf(path: string): string | undefined;
  /** The file that holds the bytes of a path. */
  fileOf(path: string): string;
  /** Records the hash of the first reading. */
  remember(path: string, hash: string): void;
  /** The bytes that were hashed. Refuses if the file has changed since. */
  read(path: string): Buffer;
  /** For a file that a setting or a template names, as `readInside`. */
  readNamed: (path: string) => Buffer;
};

/** Copies of files that changed during a build, which the retry reads instead, so that it cannot fail the same way. */
export type Snapshots = { take(file: string): void; of(file: string): string | undefined; close(): void };

export function openSnapshots(): Snapshots {
  const copies = new Map<string, string>();
  let temporary: ReturnType<typeof temporaryFolder> | undefined;
  return {
    take(file) {
      if (copies.has(file) || !statOrNothing(file)?.isFile()) return;
      const copy = join((temporary ??= temporaryFolder()).folder, String(copies.size));
      copyFileSync(file, copy);
      copies.set(file, copy);
    },
    of: (file) => copies.get(file),
    close: () => temporary?.remove(),
  };
}

function readAsHashed(file: string, hash: string | undefined): Buffer {
  try {
    const bytes = readFileSync(file);
    if (hash === undefined || hashOf(bytes) === hash) return bytes;
  } catch (thrown) {
    if (!isGone(thrown)) throw thrown;
  }
  throw new Refusal([changedMeanwhile(file)]);
}

export function sealedContents(file: string, size: number, hash: string): Pick<Entry, "contents" | "bytes"> {
  const contents = sealed({ size }, hash);
  return { contents, bytes: derivedUncached(contents, () => readAsHashed(file, hash)) };
}

export function openSources(source: string, snapshots?: Snapshots): Sources {
  const hashes = new Map<string, string>();
  let textLinks: TextLinks = new Map();
  const originalOf = (path: string): string => fileIn(source, pastTextLinks(textLinks, path) ?? path);
  const snapshotOf = (path: string): string | undefined => snapshots?.of(originalOf(path));
  const fileOf = (path: string): string => snapshotOf(path) ?? originalOf(path);
  return {
    follow: (links) => void (textLinks = links),
    realPathOf: (path) =>
      pastTextLinks(textLinks, path) === undefined ? undefined : pathInside(source, realPath(originalOf(path))),
    fileOf,
    remember: (path, hash) => void hashes.set(path, hash),
    read: (path) => readAsHashed(fileOf(path), hashes.get(path)),
    readNamed(path) {
      const followed =
        pastTextLinks(textLinks, path) ??
        refuse("outside-source", path, "this leads outside the source; move the file into it");
      const [bytes, snapshot] = [readInside(source, followed), snapshotOf(path)];
      return snapshot === undefined ? bytes : readFileSync(snapshot);
    },
  };
}
