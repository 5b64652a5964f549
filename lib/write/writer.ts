// Writes a site all or nothing: files wait in a staging folder, and move in only when all is well.

import { chmodSync, constants, copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { hashOf } from "../core/hash.ts";
import { MANIFEST_NAME } from "../core/names.ts";
import { changedMeanwhile } from "../core/odd-files.ts";
import { foldPath, folderOf } from "../core/paths.ts";
import { error, type Problem, problemsOf, Refusal } from "../core/problem.ts";
import { fileIn, hashFile, statOrNothing } from "../read/disk.ts";
import { onceOrOnExit } from "../read/leftovers.ts";
import { type Journal, makeFolders, openJournal, removeIfEmpty } from "./journal.ts";
import { type Manifest, manifestText } from "./manifest.ts";
import { removeFiles, sortOutStale, STAGING_NAME } from "./remove.ts";
import type { Survey } from "./survey.ts";

export type Changes = { written: number; removed: number };

export type Writer = {
  /** Keeps the file that is there if it has this hash, and says whether it did. */
  keep(path: string, hash: string): boolean;
  put(path: string, content: string | Uint8Array): string;
  /** Throws a `Refusal` if `from` no longer has this hash. */
  copy(path: string, from: string, hash: string): string;
  read(path: string): string;
  bytes(path: string): Uint8Array;
  /** The hash of everything kept or staged so far. */
  hashes: Map<string, string>;
  sizes: Map<string, number>;
  /** The hash of each file that was staged, by its place on the disk after the commit. */
  written(): Map<string, string>;
  /** Foreign files in the way, and stale files that must stay. */
  problems(): Problem[];
  /** If it fails midway, the previous site is put back. */
  commit(): Changes;
  /** Leaves no trace of what was not committed. */
  close(): void;
};

/** An error that names the file in the site, not its temporary copy in the staging folder. */
function failureAt(file: string, thrown: unknown): Refusal {
  const isAboutStaging = ({ path }: Problem): boolean => path.includes(STAGING_NAME);
  return new Refusal(problemsOf(thrown).map((each) => (isAboutStaging(each) ? { ...each, path: file } : each)));
}

/** The folder and those above it that do not exist, the deepest first. */
function absentAt(folder: string): string[] {
  return statOrNothing(folder) || dirname(folder) === folder ? [] : [folder, ...absentAt(dirname(folder))];
}

export function openWriter(out: string, manifest: Manifest, survey: Survey, overwrite: boolean): Writer {
  const staging = fileIn(out, STAGING_NAME);
  const hashes = new Map<string, string>();
  const sizes = new Map<string, number>();
  const staged = new Map<string, string>();
  const absentFolders = absentAt(out);
  let count = 0;
  rmSync(staging, { recursive: true, force: true });

  function scratchFile(): string {
    if (count === 0) makeFolders(staging);
    return fileIn(staging, String(count++));
  }

  function keep(path: string, hash: string): boolean {
    if (!manifest.files.has(path) || survey.hashOf(path) !== hash) return false;
    hashes.set(path, hash);
    sizes.set(path, survey.sizeOf(path));
    return true;
  }

  /** `write` gives the file's size. */
  function stage(path: string, hash: string, write: (file: string) => number): string {
    if (keep(path, hash)) return hash;
    try {
      const file = scratchFile();
      sizes.set(path, write(file));
      staged.set(path, file);
    } catch (thrown) {
      throw failureAt(fileIn(out, path), thrown);
    }
    hashes.set(path, hash);
    return hash;
  }

  const stalePaths = (): string[] => [...manifest.files.keys()].filter((path) => !hashes.has(path));

  function problems(): Problem[] {
    const stale = sortOutStale(out, stalePaths(), manifest, survey);
    const leaving = new Set(stale.removable);
    // On a case-insensitive disk, a page renamed only in letter case finds its own old file in the way.
    const leavingFiles = new Set(stale.removable.map((path) => `${foldPath(path)} ${survey.statsOf(path)?.ino}`));
    const obstacles = [...staged.keys()].flatMap((path): Problem[] => {
      const inTheWay = (name: string, advice: string): Problem[] => [
        error(
          "foreign-file",
          fileIn(out, name),
          undefined,
          `codeshelf did not write this, and it is in the way of the site; ${advice}`,
        ),
      ];
      const blocker = survey.blockerAbove(path);
      if (blocker !== undefined)
        return leaving.has(blocker) ? [] : inTheWay(blocker, "move it, as a folder is needed here");
      const stats = survey.statsOf(path);
      if (stats?.isDirectory())
        return survey.filesBelow(path).every((file) => leaving.has(file))
          ? []
          : inTheWay(path, "move it, as a file is needed here");
      const replaceable =
        !stats || overwrite || manifest.files.has(path) || leavingFiles.has(`${foldPath(path)} ${stats.ino}`);
      return replaceable || survey.hashOf(path) === hashes.get(path)
        ? []
        : inTheWay(path, "move it, or pass --overwrite");
    });
    return [...obstacles, ...stale.problems];
  }

  function moveAllIn(journal: Journal): Changes {
    const moveIn = (path: string, file: () => string): void => {
      try {
        journal.moveIn(file(), fileIn(out, path));
      } catch (thrown) {
        throw failureAt(fileIn(out, path), thrown);
      }
    };
    const writeManifest = (text: string): void =>
      moveIn(MANIFEST_NAME, () => {
        const file = scratchFile();
        writeFileSync(file, text);
        return file;
      });
    const stale = stalePaths();
    const { removable } = sortOutStale(out, stale, manifest, survey);
    const final = manifestText(hashes);
    if (staged.size > 0) {
      const pending = new Map(manifest.files);
      for (const path of staged.keys()) pending.set(path, [...(pending.get(path) ?? []), hashes.get(path) ?? ""]);
      writeManifest(manifestText(new Map(), pending));
    }
    removeFiles(out, removable, stale, survey, journal);
    for (const folder of new Set([...staged.keys()].map(folderOf))) if (folder) journal.makeFolder(fileIn(out, folder));
    for (const [path, file] of staged) moveIn(path, () => file);
    if (staged.size > 0 || final !== manifest.text) writeManifest(final);
    return { written: staged.size, removed: removable.length };
  }

  function commit(): Changes {
    const journal = openJournal(scratchFile);
    try {
      return moveAllIn(journal);
    } catch (thrown) {
      const cause = journal.undo();
      if (cause === undefined) throw thrown;
      const message = `the previous site could not be put back (${cause}), so this is a mix of two; build again`;
      throw new Refusal([...problemsOf(thrown), error("file-system", out, undefined, message)]);
    }
  }

  const close = onceOrOnExit(() => {
    try {
      rmSync(staging, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // The site is complete, and the next build removes the staging folder.
    }
    absentFolders.every(removeIfEmpty);
  });

  return {
    keep,
    put(path, content) {
      const bytes = typeof content === "string" ? Buffer.from(content) : content;
      return stage(path, hashOf(bytes), (file) => (writeFileSync(file, bytes), bytes.length));
    },
    copy: (path, from, hash) =>
      stage(path, hash, (file) => {
        try {
          // Without the flag the new file is truncated first, which makes ext4 write it out at once.
          copyFileSync(from, file, constants.COPYFILE_EXCL);
        } catch (thrown) {
          throw statOrNothing(from) ? thrown : new Refusal([changedMeanwhile(from)]);
        }
        // A read-only copy could not be replaced on Windows, and a web server could not read a private one.
        const { mode, size } = statSync(file);
        if ((mode & 0o644) !== 0o644) chmodSync(file, mode | 0o644);
        if (hashFile(file) !== hash) throw new Refusal([changedMeanwhile(from)]);
        return size;
      }),
    read: (path) => readFileSync(staged.get(path) ?? fileIn(out, path), "utf8"),
    bytes: (path) => readFileSync(staged.get(path) ?? fileIn(out, path)),
    hashes,
    sizes,
    written: () => new Map([...staged.keys()].map((path) => [fileIn(out, path), hashes.get(path) ?? ""])),
    problems,
    commit,
    close,
  };
}
