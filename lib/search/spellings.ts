// The words of names and descriptions, by length. A typo in a word's first letters leads to the wrong shard, so the
// right word is looked for here.

import { distinct } from "../core/collections.ts";
import { partsIn, runsOf } from "./terms.ts";
import type { Head } from "./weights.ts";

export const SPELLING_LENGTHS = Array.from({ length: 22 }, (_, at) => at + 3);

/** For each of those lengths, the sorted words. */
export function spellingsOf(heads: Head[]): string[][] {
  const texts = heads.map(({ title, description, keywords }) => `${title} ${description.slice(0, 240)} ${keywords}`);
  const words = new Set<string>();
  for (const run of distinct(runsOf(texts.join(" ")))) {
    const parts = partsIn(run)
      .map(({ term }) => term)
      .filter((part) => !/\d/.test(part));
    for (const part of parts) words.add(part);
  }
  const sorted = [...words].sort();
  return SPELLING_LENGTHS.map((length) => sorted.filter((word) => word.length === length));
}
