// How the index is divided. Nothing here depends on the text of a file, so an edit moves nothing.
//
// Items are split into segments, each indexed by itself. Terms are assigned to shards by their first letters. A shard
// is a file with a line for each segment, so a word is looked up in one file.

import { hashText } from "./words.js";

export type Layout = {
  shards: number;
  /** How many letters decide a term's shard. */
  keyLength: number;
  itemsPerFile: number;
  piecesPerFile: number;
};

/** A piece is the text of a page or of a small source, or about 8 kB of a larger one. */
const PIECES_PER_SHARD = 90;
const MOST_SHARDS = 256;
/** An edit indexes one segment again, but each segment repeats the common terms, which a large index cannot afford. */
const SEGMENTS = { smallWeight: 64, smallUpTo: 4096, ofLargeIndex: 16, mostWeight: 1024 };

function powerOfTwoFrom(value: number): number {
  let power = 1;
  while (power < value) power *= 2;
  return power;
}

export function layoutOf(pieces: number): Layout {
  const shards = powerOfTwoFrom(pieces / PIECES_PER_SHARD);
  if (shards <= 32) return { shards, keyLength: shards <= 4 ? 1 : 2, itemsPerFile: 32, piecesPerFile: 8 };
  // In an index this large, a common word's postings are most of a query's download, so all files are made smaller.
  return { shards: Math.min(MOST_SHARDS, shards * 2), keyLength: 3, itemsPerFile: 12, piecesPerFile: 3 };
}

export function piecesIn(roughSize: number): number {
  return 1 + Math.floor(roughSize / 8192);
}

/**
 * Halves the list until each part is small enough. The cut is at the path with the lowest hash near the middle, so
 * adding or removing an item seldom changes any other segment.
 */
export function segmentsOf<Item extends { path: string; weight: number }>(items: Item[]): Item[][] {
  const weightOf = (run: Item[]): number => run.reduce((sum, { weight }) => sum + weight, 0);
  const total = weightOf(items);
  const limit =
    total <= SEGMENTS.smallUpTo
      ? SEGMENTS.smallWeight
      : Math.min(SEGMENTS.mostWeight, powerOfTwoFrom(total / SEGMENTS.ofLargeIndex));
  const split = (run: Item[]): Item[][] => {
    if (run.length < 2 || weightOf(run) <= limit) return [run];
    const from = Math.ceil(run.length / 3);
    const hashes = run.slice(from, run.length - from + 1).map(({ path }) => hashText(path));
    const cut = from + hashes.indexOf(hashes.reduce((least, hash) => Math.min(least, hash)));
    return [...split(run.slice(0, cut)), ...split(run.slice(cut))];
  };
  return items.length > 0 ? split(items) : [];
}
