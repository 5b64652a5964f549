// What is in the output folder now. No link in it is ever followed.

import { lstatSync, readdirSync, type Stats } from "node:fs";
import { join } from "node:path";
import { memoize } from "../core/collections.ts";
import { folderOf, inFolder } from "../core/paths.ts";
import { hashFile, stampOf } from "../read/disk.ts";

/** Hashes by stamp, kept between the builds of one process. */
export type HashMemory = Map<string, { stamp: string; hash: string }>;

export type Survey = {
  statsOf(path: string): Stats | undefined;
  /** Undefined unless a plain file is there. */
  hashOf(path: string): string | undefined;
  /** The file or link that stands where one of the path's folders should be. */
  blockerAbove(path: string): string | undefined;
  filesBelow(folder: string): string[];
};

export function surveyOf(out: string, memory?: HashMemory): Survey {
  const isFolder = memoize((folder: string): boolean => folder === "" || statsOf(folder)?.isDirectory() === true);
  const statsOf = (path: string): Stats | undefined =>
    isFolder(folderOf(path)) ? lstatSync(join(out, path), { throwIfNoEntry: false }) : undefined;
  const blockerAt = memoize(
    (folder: string): string | false => !isFolder(folder) && (statsOf(folder) ? folder : blockerAt(folderOf(folder))),
  );
  const hashOf = memoize((path: string): string | false => {
    const stats = statsOf(path);
    if (!stats?.isFile()) return false;
    if (!memory) return hashFile(join(out, path));
    const stamp = stampOf(stats);
    if (memory.get(path)?.stamp !== stamp) memory.set(path, { stamp, hash: hashFile(join(out, path)) });
    return memory.get(path)?.hash ?? false;
  });
  const filesBelow = (folder: string): string[] =>
    readdirSync(join(out, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? filesBelow(inFolder(folder, entry.name)) : inFolder(folder, entry.name),
    );
  return {
    statsOf,
    hashOf: (path) => hashOf(path) || undefined,
    blockerAbove: (path) => blockerAt(folderOf(path)) || undefined,
    filesBelow,
  };
}
