// Looks terms up in the shards that lib/search/postings.ts wrote.

import { readNumbers, TIERS, weightOf } from "../../../lib/search/format.js";
import { shardOf } from "../../../lib/search/words.js";

/** @typedef {import("../../../lib/search/format.js").Tier} Tier */

/** @type {WeakMap<object, SearchShard[]>} */
const decoded = new WeakMap();

/** @param {[segment: string, terms: string, postings: string]} line @param {SearchIndex} index */
function decode([name, coded, postings], { segments }) {
  const segment = segments.find((each) => each.name === name);
  let term = "";
  const terms = (coded.match(/[A-Z][^A-Z]*/g) ?? []).map(
    (each) => (term = term.slice(0, each.charCodeAt(0) - 65) + each.slice(1)),
  );
  return segment ? [{ itemOfPlace: segment.itemOfPlace, terms, postings: postings.split(" ") }] : [];
}

/** @param {SearchIndex} index @param {Tier} tier @param {number} number @returns {Promise<SearchShard[]>} By segment. */
export async function shardsOf(index, tier, number) {
  const lines = await index.shared(`${tier}-${number}`);
  const parts = decoded.get(lines) ?? lines.flatMap((line) => decode(line, index));
  decoded.set(lines, parts);
  return parts;
}

/** @param {string[]} terms Sorted. @param {string} wanted @returns {number} Where it is or would be. */
function firstFrom(terms, wanted) {
  let [low, high] = [0, terms.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((terms[middle] ?? "") < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {SearchIndex} index @returns {SearchMatch} */
export function noMatch({ items: { length } }) {
  const [heads, texts] = [new Float32Array(length), new Float32Array(length)];
  return { heads, texts, pieces: new Int32Array(length), terms: new Set() };
}

/**
 * Finds the terms that begin with one of `starts`. An item gets the weight of its best one.
 * @param {SearchIndex} index @param {Tier[]} tiers @param {string[]} starts
 * @param {(term: string, tier: Tier) => number} share How much a term counts, from 0 to 1.
 */
export async function lookUp(index, tiers, starts, share) {
  const match = noMatch(index);
  const wanted = tiers.flatMap((tier) => starts.map((start) => ({ tier, start })));
  const found = await Promise.all(wanted.map(({ tier, start }) => shardsOf(index, tier, shardOf(start, index.list))));
  wanted.forEach(({ tier, start }, number) => {
    const { levels } = TIERS[tier];
    const weights = tier === "heads" ? match.heads : match.texts;
    const weightAt = Array.from({ length: levels }, (_, level) => weightOf(level, tier));
    for (const { itemOfPlace, terms, postings } of found[number] ?? []) {
      for (let at = firstFrom(terms, start); terms[at]?.startsWith(start); at++) {
        const part = share(terms[at] ?? "", tier);
        if (part === 0) continue;
        match.terms.add(terms[at] ?? "");
        let place = 0;
        readNumbers(postings[at] ?? "", (value) => {
          place += Math.floor(value / levels);
          const item = itemOfPlace[place] ?? 0;
          const weight = (weightAt[value % levels] ?? 0) * part;
          if (weight <= (weights[item] ?? 0)) return;
          weights[item] = weight;
          if (tier === "terms") match.pieces[item] = place - (index.items[item]?.head ?? 0);
        });
      }
    }
  });
  return match;
}
