// The postings for exact search: for each gram, the places in a segment that hold it.

import { writeNumber } from "./format.js";
import { eachGram, GRAMS } from "./grams.js";

/**
 * `texts` has one entry for each place. Gram `g` belongs to shard `g % shards`. A shard is a sorted, delta-encoded list
 * of `row * places + place`, where `row` is `g / shards`.
 */
export function gramShards(texts: { text: string; isCode: boolean }[], shards: number): string[] {
  const lists = Array.from({ length: shards }, (): number[] => []);
  const lastPlace = new Int32Array(GRAMS).fill(-1);
  texts.forEach(({ text, isCode }, place) =>
    eachGram(text, isCode, (gram) => {
      if (lastPlace[gram] !== place) lists[gram % shards]?.push(Math.floor(gram / shards) * texts.length + place);
      lastPlace[gram] = place;
    }),
  );
  return lists.map((list) => {
    const bytes = Buffer.allocUnsafe(list.length * 7);
    let [end, previous] = [0, 0];
    for (const value of Uint32Array.from(list).sort()) {
      end = writeNumber(bytes, end, value - previous);
      previous = value;
    }
    return bytes.toString("latin1", 0, end);
  });
}
