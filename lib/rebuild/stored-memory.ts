// What a single build remembers from the last one on this machine, so that it reads no unchanged file again.

import { lstatSync, statSync } from "node:fs";
import { hashData } from "../core/hash.ts";
import { readLog } from "../read/git-history.ts";
import { askGit, headOf } from "../read/git.ts";
import { type Recall, settingsHash } from "./memory.ts";
import { openRecord } from "./record.ts";
import { isSettled, stampOf, wasWrittenBefore } from "./stamps.ts";
import { fromStored, type StoredFile, toStored } from "./stored-file.ts";

/** A smaller site is read in no time, and leaves no record. */
const LEAST_SOURCES = 100;

export function openStoredMemory(out: string, force?: boolean): Recall {
  const record = openRecord(out, force);
  let sources = 0;
  return {
    async parsed(file, settings, around, parse) {
      sources++;
      const [now, stats] = [Date.now(), statSync(file)];
      const key = `${stampOf(stats)} ${settingsHash(settings)} ${around.join("\n")}`;
      const known = record.get(key) as StoredFile | undefined;
      if (known) return fromStored(known, file);
      const parsed = await parse();
      if (isSettled(stats, now)) record.set(key, () => toStored(parsed));
      return parsed;
    },
    outputHash(file, stats, compute) {
      const key = `${stampOf(stats)} ${file}`;
      const known = record.get(key) as string | undefined;
      if (known) return known;
      const now = Date.now();
      const hash = compute();
      if (isSettled(stats, now)) record.set(key, () => hash);
      return hash;
    },
    computed<Value>(key: string, compute: () => Value) {
      const known = record.get(key);
      if (known !== undefined) return known as Value;
      const value = compute();
      record.set(key, () => value);
      return value;
    },
    async gitLog(place) {
      const head = await headOf(place);
      return readLog(place, async (folder, words) => {
        const key = hashData([head, folder, words]);
        const known = record.get(key) as string | undefined;
        const answer = known === undefined ? await askGit(folder, words) : { output: known };
        if (head && known === undefined) record.set(key, () => answer.output);
        return answer;
      });
    },
    save(written, movedAt) {
      if (sources < LEAST_SOURCES) return;
      for (const [file, hash] of written) {
        // Moving a file changes only its ctime, so a later mtime means that another program has written to it.
        const stats = lstatSync(file, { throwIfNoEntry: false });
        if (stats && wasWrittenBefore(stats, movedAt)) record.set(`${stampOf(stats)} ${file}`, () => hash);
      }
      record.save();
    },
  };
}
