// What is in the output folder now. No link in it is ever followed.

import { lstatSync, readdirSync, type Stats } from "node:fs";
import { memoize } from "../core/collections.ts";
import { folderOf, inFolder } from "../core/paths.ts";
import { fileIn, hashFile } from "../read/disk.ts";

/** Gives a file's hash, from memory if the file has not changed. */
type Recall = (file: string, stats: Stats, hash: () => string) => string;

export type Survey = {
  statsOf(path: string): Stats | undefined;
  /** Undefined unless a plain file is there. */
  hashOf(path: string): string | undefined;
  /** That of the plain file when it was hashed. */
  sizeOf(path: string): number;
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
  const plainFileAt = memoize((path: string): { hash: string; size: number } | false => {
    const [file, stats] = [fileIn(out, path), statsOf(path)];
    if (!stats?.isFile()) return false;
    return { hash: recall ? recall(file, stats, () => hashFile(file)) : hashFile(file), size: stats.size };
  });
  const filesBelow = (folder: string): string[] =>
    readdirSync(fileIn(out, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? filesBelow(inFolder(folder, entry.name)) : inFolder(folder, entry.name),
    );
  return {
    statsOf,
    hashOf: (path) => (plainFileAt(path) || undefined)?.hash,
    sizeOf: (path) => (plainFileAt(path) || undefined)?.size ?? 0,
    blockerAbove: (path) => blockerAt(folderOf(path)) || undefined,
    filesBelow,
  };
}
