// The terms that a mistyped word may have meant.

import { shardOf } from "../../../lib/search/words.js";
import { shardsOf } from "./shards.js";

const MOST_CORRECTIONS = 8;

/** @param {string} a @param {string} b @param {number} edits Swapping two letters is one. @returns {boolean} */
function isWithin(a, b, edits, i = 0, j = 0) {
  while (i < a.length && a[i] === b[j]) [i, j] = [i + 1, j + 1];
  if (Math.abs(a.length - i - (b.length - j)) > edits) return false;
  if (i === a.length || j === b.length) return true;
  if (edits === 0) return false;
  return (
    isWithin(a, b, edits - 1, i + 1, j + 1) ||
    isWithin(a, b, edits - 1, i + 1, j) ||
    isWithin(a, b, edits - 1, i, j + 1) ||
    (a[i] === b[j + 1] && a[i + 1] === b[j] && isWithin(a, b, edits - 1, i + 2, j + 2))
  );
}

/**
 * A large index is never loaded whole. Its candidates are the word's own shard, and the words of names and
 * descriptions that are about as long.
 * @param {SearchIndex} index @param {string} typed @param {number} edits @returns {Promise<string[]>}
 */
export async function correctionsOf(index, typed, edits) {
  const { list, shared } = index;
  const numbers = list.spellings ? [shardOf(typed, list)] : [...Array(list.shards).keys()];
  const lengths = (list.spellings ?? []).filter((length) => Math.abs(length - typed.length) <= edits);
  const [spellings, shards] = await Promise.all([
    Promise.all(
      lengths.map(
        async (length) => /** @type {string[]} */ ((await shared(`spellings-${length}`))[0]?.split(" ") ?? []),
      ),
    ),
    Promise.all(numbers.map((number) => shardsOf(index, number))),
  ]);
  const near = [...spellings, ...shards.flat().map(({ terms }) => terms)].flatMap((terms) =>
    terms.filter(
      (term) => Math.abs(term.length - typed.length) <= edits && !term.endsWith(" ") && isWithin(typed, term, edits),
    ),
  );
  // Each further shard is more to load. A first letter is seldom the wrong one.
  const likeliest = [...new Set(near)].sort((a, b) => Number(b[0] === typed[0]) - Number(a[0] === typed[0]));
  const wanted = new Set(
    [...new Set([...numbers, ...likeliest.map((term) => shardOf(term, list))])].slice(0, numbers.length + 2),
  );
  return likeliest
    .filter((term) => wanted.has(shardOf(term, list)))
    .slice(0, list.spellings ? MOST_CORRECTIONS : undefined);
}
