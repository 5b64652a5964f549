// A journal of changes to the output, so that a commit that fails midway can be rolled back to the previous site.

import { linkSync, lstatSync, mkdirSync, renameSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../core/problem.ts";
import { withRetries } from "./patiently.ts";

export type Journal = {
  /** Moves a staged file to its place, where a file or an empty folder may be. */
  moveIn(staged: string, file: string): void;
  remove(file: string): void;
  makeFolder(folder: string): void;
  removeIfEmpty(folder: string): boolean;
  /** Undoes all changes in reverse order. It stops at a step that fails, and returns the cause. */
  undo(): string | undefined;
};

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** Node's own recursive `mkdir` reports a read-only disk as a missing folder. */
export function makeFolders(folder: string): void {
  if (lstatSync(folder, { throwIfNoEntry: false })) return;
  if (dirname(folder) !== folder) makeFolders(dirname(folder));
  try {
    mkdirSync(folder);
  } catch (thrown) {
    // Another build may have made it meanwhile.
    if ((thrown as { code?: string }).code !== "EEXIST") throw thrown;
  }
}

function move(from: string, to: string): void {
  withRetries(() => renameSync(from, to));
}

/** False on a disk without hard links. */
function tryToLink(file: string, link: string): boolean {
  try {
    linkSync(file, link);
    return true;
  } catch {
    return false;
  }
}

/** `spareName` gives an unused path on the output's disk, where an old file is kept for a rollback. */
export function openJournal(spareName: () => string): Journal {
  const steps: (() => void)[] = [];
  const madeFolders = new Set<string>();

  function remove(file: string): void {
    // On a case-insensitive disk, two names in the manifest may be the same file, which is then already gone.
    if (!lstatSync(file, { throwIfNoEntry: false })) return;
    const spare = spareName();
    move(file, spare);
    steps.push(() => move(spare, file));
  }

  function makeFolder(folder: string): void {
    if (madeFolders.has(folder) || lstatSync(folder, { throwIfNoEntry: false })) return;
    makeFolder(dirname(folder));
    mkdirSync(folder);
    madeFolders.add(folder);
    steps.push(() => withRetries(() => rmdirSync(folder)));
  }

  function moveIn(staged: string, file: string): void {
    const old = madeFolders.has(dirname(file)) ? undefined : lstatSync(file, { throwIfNoEntry: false });
    const spare = spareName();
    // Back up by a hard link, so that the rename replaces the old file atomically and a reader never finds it missing.
    if (old?.isFile() && tryToLink(file, spare)) {
      move(staged, file);
      return void steps.push(() => move(spare, file));
    }
    if (old) remove(file);
    move(staged, file);
    steps.push(() => move(file, staged));
  }

  return {
    moveIn,
    remove,
    makeFolder,
    removeIfEmpty(folder) {
      const isRemoved = removeIfEmpty(folder);
      if (isRemoved) steps.push(() => mkdirSync(folder));
      return isRemoved;
    },
    undo() {
      try {
        for (const step of steps.reverse()) step();
        return undefined;
      } catch (thrown) {
        return messageOf(thrown);
      }
    },
  };
}
