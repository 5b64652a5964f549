// Changes to the output that can be taken back, so that a commit that fails midway leaves the previous site.

import { linkSync, lstatSync, mkdirSync, renameSync, rmdirSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../core/problem.ts";
import { patiently } from "./patiently.ts";

export type Journal = {
  /** Moves a staged file to its place, where a file or an empty folder may be. */
  moveIn(staged: string, file: string): void;
  remove(file: string): void;
  makeFolder(folder: string): void;
  removeIfEmpty(folder: string): boolean;
  /** Undoes all, the latest first. It ends at a step that fails, and gives the cause. */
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
  patiently(() => renameSync(from, to));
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

/** `spareName` gives a free name on the output's disk, under which a file can wait. */
export function openJournal(spareName: () => string): Journal {
  const steps: (() => void)[] = [];
  const madeFolders = new Set<string>();

  function remove(file: string): void {
    // Where letter case does not count, two of the manifest's names may be one file.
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
    steps.push(() => patiently(() => rmdirSync(folder)));
  }

  function moveIn(staged: string, file: string): void {
    const old = madeFolders.has(dirname(file)) ? undefined : lstatSync(file, { throwIfNoEntry: false });
    const spare = spareName();
    // With a second name, the old file can stay until the new one takes its place: a reader never finds none.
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
