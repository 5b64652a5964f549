// The word that a mistyped one may have meant.

import { shardOf } from "../../../lib/search/words.js";
import { shardsOf } from "./shards.js";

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

/** @param {string} typed @param {string} term A short word with another first letter is another word: `wget`, `get`. */
const startsAlike = (typed, term) =>
  typed.length > 5 || typed[0] === term[0] || (typed[0] === term[1] && typed[1] === term[0]);

/**
 * The likeliest correction: the word that most items have, above all in their heads. A large index is never loaded
 * whole, so there the candidates are the typed word's shard, and words of similar length from titles and descriptions.
 * @param {SearchIndex} index @param {string} typed @param {number} edits @returns {Promise<string | undefined>}
 */
async function nearestWord(index, typed, edits) {
  const { list, shared } = index;
  const numbers = list.spellings ? [shardOf(typed, list)] : [...Array(list.shards).keys()];
  const lengths = (list.spellings ?? []).filter((length) => Math.abs(length - typed.length) <= edits);
  const [spellings, heads, texts] = await Promise.all([
    Promise.all(lengths.map((length) => shared(`spellings-${length}`))),
    Promise.all(numbers.map((number) => shardsOf(index, "heads", number))),
    Promise.all(numbers.map((number) => shardsOf(index, "terms", number))),
  ]);
  /** @type {Map<string, number>} */
  const votes = new Map();
  /** @param {string} term @param {number} count */
  function vote(term, count) {
    if (Math.abs(term.length - typed.length) > edits || /[ =]$/.test(term) || !startsAlike(typed, term)) return;
    if (isWithin(typed, term, edits)) votes.set(term, (votes.get(term) ?? 0) + count);
  }
  for (const term of spellings.flatMap(([words = ""]) => words.split(" "))) vote(term, 20);
  for (const { terms, postings } of heads.flat())
    terms.forEach((term, at) => vote(term, 20 * (postings[at]?.length ?? 0)));
  for (const { terms, postings } of texts.flat()) terms.forEach((term, at) => vote(term, postings[at]?.length ?? 0));
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** @param {SearchIndex} index @param {string} typed One typo is forgiven from four letters, and two from eight. */
export async function correctionOf(index, typed) {
  if (!/^\p{L}{4,}$/u.test(typed)) return undefined;
  return (await nearestWord(index, typed, 1)) ?? (typed.length >= 8 ? nearestWord(index, typed, 2) : undefined);
}
