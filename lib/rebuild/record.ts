// A file in the user's cache folder that one build of an output leaves for the next.
// It holds machine-specific data and what was read from drafts, so it is never in the output.

import { deserialize, serialize } from "node:v8";
import { hashOf } from "../core/hash.ts";
import { codeIdentity } from "../read/package.ts";
import { readCached, removeCached, userCacheFile, writeCached } from "../read/user-cache.ts";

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

export function recordFileOf(out: string): string {
  return userCacheFile(`${hashOf(out)}.record`);
}

/** Call it under the output's lock. With `force`, the last record is not read. */
export function openRecord(out: string, force = false): BuildRecord {
  const bytes = force ? undefined : readCached(recordFileOf(out), codeIdentity());
  const last = bytes && (deserialize(bytes) as Values);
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
      if (next.size > kept || kept !== last?.size) writeCached(recordFileOf(out), codeIdentity(), serialize(next));
    },
  };
}

export function removeRecord(out: string): void {
  removeCached(recordFileOf(out));
}
