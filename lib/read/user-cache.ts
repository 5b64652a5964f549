// Files in the user's cache folder. They only save time, so one that cannot be read or written counts as absent.

import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { hashChunks, hashOf } from "../core/hash.ts";

/** Further files are deleted, the oldest first. */
const MOST_FILES = 24;
const CHECKSUM_LENGTH = hashOf("").length;

function cacheFolder(): string {
  const { XDG_CACHE_HOME: chosen, LOCALAPPDATA: onWindows } = process.env;
  if (chosen && isAbsolute(chosen)) return chosen;
  if (process.platform === "win32" && onWindows) return onWindows;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

export function userCacheFile(name: string): string {
  return join(cacheFolder(), "codeshelf", name);
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** It starts each file, and matches only a complete one that the same Node wrote for the same `writer`. */
const checksumOf = (writer: string, body: Uint8Array): string => hashChunks([writer, process.version, body]);

/** `writer` identifies the code that may read the file. */
export function readCached(file: string, writer: string): Buffer | undefined {
  const bytes = attempt(() => readFileSync(file));
  const body = bytes?.subarray(CHECKSUM_LENGTH);
  return body && bytes?.toString("latin1", 0, CHECKSUM_LENGTH) === checksumOf(writer, body) ? body : undefined;
}

function removeOldFiles(folder: string): void {
  const files = readdirSync(folder).map((name) => ({ name, time: statSync(join(folder, name)).mtimeMs }));
  for (const { name } of files.sort((a, b) => b.time - a.time).slice(MOST_FILES)) rmSync(join(folder, name));
}

export function writeCached(file: string, writer: string, body: Uint8Array): void {
  attempt(() => {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // Writing over a file would make ext4 write the new one out at once.
    rmSync(file, { force: true });
    writeFileSync(file, checksumOf(writer, body), { mode: 0o600 });
    writeFileSync(file, body, { flag: "a" });
    removeOldFiles(dirname(file));
  });
}

export function removeCached(file: string): void {
  attempt(() => rmSync(file));
}
