// Finds exact text, as grep would. The hashes from lib/search/grams.js give candidates, whose text is then checked.

import { readNumbers } from "../../../lib/search/format.js";
import { eachGram } from "../../../lib/search/grams.js";

/** Each gram is a file to load, and three already leave few false candidates. */
const MOST_GRAMS = 3;
/**
 * How many of the best candidates are checked against their text, in a small and in a large index. The rest are assumed
 * to match.
 */
const [READ_IN_SMALL, READ_IN_LARGE] = [60, 6];

/** @param {string} text In any letter case, and with any white space where it has some. */
export const patternOf = (text) =>
  new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/\s+/g, "\\s+"), "gi");

/** @param {SearchIndex} index @param {number} gram @returns {Promise<Set<string>>} Each as "item piece". */
async function placesOf(index, gram) {
  const { shards } = index.list;
  const places = new Set();
  for (const [name, numbers] of await index.shared(`grams-${gram % shards}`)) {
    const itemOfPlace = index.segments.find((each) => each.name === name)?.itemOfPlace ?? [];
    const first = Math.floor(gram / shards) * itemOfPlace.length;
    let sum = 0;
    readNumbers(numbers, (step) => {
      sum += step;
      if (sum < first || sum >= first + itemOfPlace.length) return;
      const item = itemOfPlace[sum - first] ?? 0;
      places.add(`${item} ${sum - first - (index.items[item]?.head ?? 0)}`);
    });
  }
  return places;
}

/** @param {SearchIndex} index @param {string} text @param {SearchFinding[]} findings Those of its words. */
async function candidatesOf(index, text, findings) {
  /** @type {number[]} */
  const grams = [];
  eachGram(text, false, (gram) => grams.push(gram));
  const spread = grams.length > MOST_GRAMS ? [grams[0], grams[grams.length >> 1], grams.at(-1)] : grams;
  const [first, ...others] = await Promise.all(spread.map((gram = 0) => placesOf(index, gram)));
  // The index omits some short words and numbers, so only longer words can rule an item out.
  const telling = findings.filter(({ word, isComplete }) => !first || (isComplete && /^\p{L}{3,}$/u.test(word.term)));
  /** @param {number} item */
  const hasWords = (item) => telling.every(({ held }) => held[item]);
  /** @type {Map<number, number[]>} */
  const pieces = new Map();
  for (const place of first ?? []) {
    const [item = 0, piece = 0] = place.split(" ").map(Number);
    if (hasWords(item) && others.every((set) => set.has(place))) pieces.set(item, [...(pieces.get(item) ?? []), piece]);
  }
  // A single word has no gram, and may be in any piece.
  if (!first && findings.length > 0)
    index.items.forEach(({ pieces: count }, item) => {
      if (hasWords(item)) pieces.set(item, [...new Set([findings[0]?.pieces[item] ?? 0, ...Array(count + 1).keys()])]);
    });
  return pieces;
}

/** @param {SearchIndex} index @param {number} item @param {number} piece 0 is its head. */
async function textOf(index, item, piece) {
  if (piece > 0) return (await index.piece(item, piece))?.text ?? "";
  const [title, , description, path] = (await index.row(item)) ?? [];
  return `${title}\n${description}\n${path}`;
}

/**
 * @param {SearchIndex} index @param {string} text @param {SearchFinding[]} findings Those of its words.
 * @param {(a: number, b: number) => number} byScore @returns {Promise<SearchLiteral>}
 */
export async function literalOf(index, text, findings, byScore) {
  const pattern = patternOf(text);
  const pieces = await candidatesOf(index, text, findings);
  const best = [...pieces.keys()].sort(byScore).slice(0, index.list.keyLength < 3 ? READ_IN_SMALL : READ_IN_LARGE);
  await Promise.all(
    best.map(async (item) => {
      const left = pieces.get(item) ?? [];
      while (left.length > 0 && (await textOf(index, item, left[0] ?? 0)).search(pattern) === -1) left.shift();
      if (left.length === 0) pieces.delete(item);
    }),
  );
  return { text, pattern, pieces };
}
