// A file in the user's cache folder that one build of an output leaves for the next.
//
// It holds machine-specific data and what was read from drafts, so it is never in the output. It only saves time: if it
// cannot be read or written, it counts as empty.

import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { hashChunks, hashOf } from "../core/hash.ts";
import { codeIdentity } from "../read/package.ts";

/** The records of further outputs are deleted, the oldest first. */
const MOST_RECORDS = 20;
const CHECKSUM_LENGTH = hashOf("").length;

/** Each value that is no string is serialised by itself, as most are written back unchanged. */
type Values = Map<string, Uint8Array | string>;

/** Values are data that `structuredClone` can copy. */
export type BuildRecord = {
  get(key: string): unknown;
  /** `value` is asked for when the record is saved. If it is undefined then, the key is left out. */
  set(key: string, value: () => unknown): void;
  /** Keeps only the keys that this build got or set. */
  save(): void;
};

function cacheFolder(): string {
  const { XDG_CACHE_HOME: chosen, LOCALAPPDATA: onWindows } = process.env;
  if (chosen && isAbsolute(chosen)) return chosen;
  if (process.platform === "win32" && onWindows) return onWindows;
  return join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

export function recordFileOf(out: string): string {
  return join(cacheFolder(), "codeshelf", `${hashOf(out)}.record`);
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** The checksum at the start of a record. It matches only a complete record that the same code and Node wrote. */
const checksumOf = (body: Uint8Array): string => hashChunks([codeIdentity(), process.version, body]);

function readValues(file: string): Values | undefined {
  const bytes = readFileSync(file);
  const body = bytes.subarray(CHECKSUM_LENGTH);
  return bytes.toString("latin1", 0, CHECKSUM_LENGTH) === checksumOf(body) ? (deserialize(body) as Values) : undefined;
}

function removeOldRecords(folder: string): void {
  const files = readdirSync(folder).map((name) => ({ name, time: statSync(join(folder, name)).mtimeMs }));
  for (const { name } of files.sort((a, b) => b.time - a.time).slice(MOST_RECORDS)) rmSync(join(folder, name));
}

function writeValues(file: string, values: Values): void {
  const body = serialize(values);
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  // Writing over a file would make ext4 write the new one out at once.
  rmSync(file, { force: true });
  writeFileSync(file, checksumOf(body), { mode: 0o600 });
  writeFileSync(file, body, { flag: "a" });
  removeOldRecords(dirname(file));
}

/** Call it under the output's lock. With `force`, the last record is not read. */
export function openRecord(out: string, force = false): BuildRecord {
  const last = force ? undefined : attempt(() => readValues(recordFileOf(out)));
  const next: Values = new Map();
  const added = new Map<string, () => unknown>();
  return {
    get(key) {
      const stored = last?.get(key);
      if (stored === undefined) return undefined;
      next.set(key, stored);
      return typeof stored === "string" ? stored : (deserialize(stored) as unknown);
    },
    set: (key, value) => void added.set(key, value),
    save() {
      const kept = next.size;
      for (const [key, valueOf] of added) {
        const value = valueOf();
        if (value !== undefined) next.set(key, typeof value === "string" ? value : serialize(value));
      }
      if (next.size > kept || kept !== last?.size) attempt(() => writeValues(recordFileOf(out), next));
    },
  };
}

export function removeRecord(out: string): void {
  attempt(() => rmSync(recordFileOf(out)));
}
