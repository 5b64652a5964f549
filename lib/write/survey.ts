// What is in the output folder now. No link in it is ever followed.

import { lstatSync, readdirSync, type Stats } from "node:fs";
import { memoize } from "../core/collections.ts";
import { folderOf, inFolder, nameOf } from "../core/paths.ts";
import { fileIn, hashFile, statOrNothing } from "../read/disk.ts";

/** Gives a file's hash, from memory if the file has not changed. */
type Recall = (file: string, stats: Stats, hash: () => string) => string;

export type Survey = {
  statsOf(path: string): Stats | undefined;
  /** Undefined unless a plain file is there. */
  hashOf(path: string): string | undefined;
  /** The file or symlink that is in the way of one of the path's folders. */
  blockerAbove(path: string): string | undefined;
  filesBelow(folder: string): string[];
};

export function surveyOf(out: string, recall?: Recall): Survey {
  const isFolder = memoize((folder: string): boolean => folder === "" || statsOf(folder)?.isDirectory() === true);
  const statsOf = (path: string): Stats | undefined =>
    isFolder(folderOf(path)) ? lstatSync(fileIn(out, path), { throwIfNoEntry: false }) : undefined;
  const blockerAt = memoize(
    (folder: string): string | false => !isFolder(folder) && (statsOf(folder) ? folder : blockerAt(folderOf(folder))),
  );
  // One directory listing is faster than a `stat` for each file, but misses a name in another letter case.
  const plainFilesIn = memoize((folder: string): Set<string> => {
    const entries =
      isFolder(folder) && statOrNothing(out) ? readdirSync(fileIn(out, folder), { withFileTypes: true }) : [];
    return new Set(entries.filter((entry) => entry.isFile()).map((entry) => entry.name));
  });
  const hashOf = memoize((path: string): string | false => {
    const file = fileIn(out, path);
    if (!recall && plainFilesIn(folderOf(path)).has(nameOf(path))) return hashFile(file);
    const stats = statsOf(path);
    if (!stats?.isFile()) return false;
    return recall ? recall(file, stats, () => hashFile(file)) : hashFile(file);
  });
  const filesBelow = (folder: string): string[] =>
    readdirSync(fileIn(out, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? filesBelow(inFolder(folder, entry.name)) : inFolder(folder, entry.name),
    );
  return {
    statsOf,
    hashOf: (path) => hashOf(path) || undefined,
    blockerAbove: (path) => blockerAt(folderOf(path)) || undefined,
    filesBelow,
  };
}
