// An in-memory cache for `serve` and `--watch`, so that unchanged files are not read again.

import { type Stats, statSync } from "node:fs";
import { memoize } from "../core/collections.ts";
import { hashData } from "../core/hash.ts";
import type { ParsedFile } from "../parse/entry.ts";
import { type Log, type Logs, readLog } from "../read/git-history.ts";
import { headOf } from "../read/git.ts";
import type { Settings } from "../settings/schema.ts";
import type { Cache } from "./cache.ts";
import { stampOf } from "./stamps.ts";

/** Gives what an earlier build found out, as long as the file or the commit is the same. */
export type Recall = {
  /** `around` holds all other inputs of parsing, besides the file and its settings. */
  parsed(file: string, settings: Settings, around: unknown[], parse: () => Promise<ParsedFile>): Promise<ParsedFile>;
  outputHash(file: string, stats: Stats, hash: () => string): string;
  /** Plain data that `compute` makes. `key` must hold a hash of all that it is made from. */
  computed<Value>(key: string, compute: () => Value): Value;
  gitLog: Logs;
  /** After the commit. `written` has the hash of each file that was moved into the output, none before `movedAt`. */
  save(written: Map<string, string>, movedAt: number): void;
};

export type Memory = Recall & {
  /** Drops a file's entry, for an edit too quick to change its timestamps. */
  forget(file: string): void;
  /** A preview ends with its process, so its cache is never written. */
  previewCache?: Cache;
};

export const settingsHash = memoize<object, string>(hashData, new WeakMap());

export function openMemory(): Memory {
  const sources = new Map<string, { stamp: string; parsed: ParsedFile }>();
  const outputs = new Map<string, { stamp: string; hash: string }>();
  const logs = new Map<string, { head: string | undefined; log: Log }>();
  let [lastValues, values] = [new Map<string, unknown>(), new Map<string, unknown>()];
  return {
    computed<Value>(key: string, compute: () => Value) {
      if (!values.has(key)) values.set(key, lastValues.has(key) ? lastValues.get(key) : compute());
      return values.get(key) as Value;
    },
    save: () => void ([lastValues, values] = [values, new Map<string, unknown>()]),
    async gitLog(place) {
      const head = await headOf(place);
      const known = logs.get(place);
      if (head && known?.head === head && "dates" in known.log) return known.log;
      const log = await readLog(place);
      logs.set(place, { head, log });
      return log;
    },
    async parsed(file, settings, around, parse) {
      const stamp = [stampOf(statSync(file)), settingsHash(settings), ...around].join("\n");
      const known = sources.get(file);
      // A conversion depends on the pandoc too, and has its own cache.
      if (known?.stamp === stamp && !known.parsed.conversion) return known.parsed;
      const parsed = await parse();
      sources.set(file, { stamp, parsed });
      return parsed;
    },
    outputHash(file, stats, compute) {
      const stamp = stampOf(stats);
      const known = outputs.get(file);
      const hash = known?.stamp === stamp ? known.hash : compute();
      outputs.set(file, { stamp, hash });
      return hash;
    },
    forget: (file) => void sources.delete(file),
  };
}
