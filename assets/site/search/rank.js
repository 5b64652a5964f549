// From a query to the items that hold all its words, best first.

import { isUnspaced, joined, pairsOf, shardOf, wordsIn } from "../../../lib/search/words.js";
import { eachPosting, firstFrom, shardsOf } from "./shards.js";
import { correctionsOf } from "./typos.js";

/** For each of the levels in lib/search/postings.ts: uses, prose, definitions, keywords, descriptions, titles. */
const WEIGHTS = [1, 1.3, 2.5, 3.2, 6, 9, 17, 25, 29, 42, 48, 54];
const [PROSE, DEFINITION, KEYWORD, TITLE, WHOLE_TITLE] = [2, 4, 6, 9, 11];
const MOST_WORDS = 12;

/** @param {number} level Whether it is in the item's text, and not in its name or description. */
export const isInText = (level) => level < KEYWORD;

/** @param {SearchIndex} index @returns {SearchMatch} */
function noMatch({ items: { length } }) {
  return {
    scores: new Float32Array(length),
    pieces: new Int32Array(length),
    levels: new Uint8Array(length),
    terms: [],
  };
}

/** @param {SearchMatch} match */
const isEmpty = ({ scores }) => !scores.some(Boolean);

/**
 * @param {SearchIndex} index @param {string[]} wanted Any of these.
 * @param {(term: string, typed: string, level: number) => number} share How much a term that starts so counts.
 */
async function lookUp(index, wanted, share) {
  const match = { ...noMatch(index), terms: wanted };
  const { scores, pieces, levels } = match;
  const found = await Promise.all(wanted.map((typed) => shardsOf(index, shardOf(typed, index.list))));
  wanted.forEach((typed, number) => {
    for (const { itemOfPlace, terms, postings } of found[number] ?? []) {
      for (let at = firstFrom(terms, typed); terms[at]?.startsWith(typed); at++) {
        const term = terms[at] ?? "";
        eachPosting(postings[at] ?? "", (place, level) => {
          const item = itemOfPlace[place] ?? 0;
          const score = (WEIGHTS[level] ?? 0) * share(term, typed, level);
          if (score === 0) return;
          const isBetter = score > (scores[item] ?? 0);
          if (isBetter || !pieces[item]) pieces[item] = place - (index.items[item]?.head ?? 0) || (pieces[item] ?? 0);
          if (!isBetter) return;
          scores[item] = score;
          levels[item] = level;
        });
      }
    }
  });
  return match;
}

/** @param {string} term @param {string} typed */
const exactly = (term, typed) => Number(term === typed);

/** @param {string} term @param {string} typed */
const byPrefix = (term, typed) => (term === typed ? 1 : 0.58 + (0.1 * typed.length) / term.length);

/** @param {SearchMatch[]} matches @param {(level: number) => boolean} counts @returns {SearchMatch} Items in all. */
function inAll(matches, counts = () => true) {
  return matches.reduce((all, more) => ({
    ...all,
    terms: [...all.terms, ...more.terms],
    scores: all.scores.map((score, at) =>
      counts(all.levels[at] ?? 0) && counts(more.levels[at] ?? 0) ? Math.min(score, more.scores[at] ?? 0) : 0,
    ),
  }));
}

/** @param {SearchIndex} index @param {string} typed @param {boolean} isCapital */
async function matchOfStart(index, typed, isCapital) {
  if (isUnspaced(typed) || typed.length >= Math.max(2, index.list.keyLength)) return lookUp(index, [typed], byPrefix);
  // So short a start is in nearly every text. It must be a word, or start a name; a capital alone names a language.
  const whole = await lookUp(index, [typed], exactly);
  if (isCapital && typed.length === 1 && whole.levels.some((level) => !isInText(level))) return whole;
  return lookUp(index, [typed], (term, _, level) =>
    term === typed ? 1 : term === `${typed} ` ? (level < TITLE ? 0.5 : 0.3) : 0,
  );
}

/** @param {SearchIndex} index @param {string} typed Typos are forgiven only when nothing matches as typed. */
async function matchOfTerm(index, typed, isCapital = false) {
  let match = await matchOfStart(index, typed, isCapital);
  for (const edits of [1, 2])
    if (typed.length > edits + 1 && !/[+#]/.test(typed) && isEmpty(match))
      match = await lookUp(index, await correctionsOf(index, typed, edits), exactly);
  return match;
}

/** @param {SearchIndex} index @param {string} word Its characters in a row, or failing that anywhere. */
async function matchOfUnspaced(index, word) {
  /** @param {string[]} terms */
  const all = async (terms) =>
    inAll(await Promise.all(terms.slice(0, MOST_WORDS).map((term) => lookUp(index, [term], byPrefix))));
  const inRow = [...word].length > 1 ? await all(pairsOf(word)) : noMatch(index);
  return isEmpty(inRow) ? all([...word]) : inRow;
}

/** @param {SearchIndex} index @param {SearchWordPart[]} parts @param {boolean} isCapital */
async function matchOfWord(index, parts, isCapital) {
  const word = joined(parts);
  if (isUnspaced(word)) return matchOfUnspaced(index, word);
  if (parts.length === 1) return matchOfTerm(index, word, isCapital);
  const whole = await matchOfStart(index, word, false);
  const some = parts.slice(0, MOST_WORDS);
  if (isEmpty(whole)) {
    const apart = inAll(await Promise.all(some.map(({ term }) => matchOfTerm(index, term))));
    return isEmpty(apart) ? matchOfTerm(index, word) : apart;
  }
  if (parts.length > 2 && index.list.spellings) return whole;
  // `MovingAverage` also finds "the moving average", but not code that has both words somewhere.
  const isWritten = (/** @type {number} */ level) => level >= KEYWORD || (level >= PROSE && level < DEFINITION);
  const apart = inAll(await Promise.all(some.map(({ term }) => matchOfStart(index, term, false))), isWritten);
  const scores = whole.scores.map(
    (score, at) => (score ? score + 0.5 : 0) + (apart.scores[at] ?? 0) / (score ? 10 : 40),
  );
  return { ...whole, scores };
}

/** @param {SearchIndex} index @param {string} query @returns {Promise<SearchAnswer>} */
export async function answerTo(index, query) {
  const text = query.normalize("NFKC");
  const words = wordsIn(text).slice(0, MOST_WORDS);
  if (words.length === 0) return { items: text.trim() === "" ? [...index.items.keys()] : [], matches: [] };
  const name = joined(words.flat());
  const [named, ...matches] = await Promise.all([
    lookUp(index, [name], (term, typed, level) => Number(term === typed && level === WHOLE_TITLE)),
    ...words.map((parts) => matchOfWord(index, parts, /\p{Lu}/u.test(text.charAt(parts[0]?.start ?? 0)))),
  ]);
  let items = [...index.items.keys()];
  const sums = named.scores.map((score) => score * 1000);
  for (const { scores } of matches) {
    // A rare word tells more than a common one.
    const rarity = Math.log(2 + scores.length / scores.reduce((count, score) => count + Math.sign(score), 1));
    items = items.filter((item) => scores[item]);
    for (const item of items) sums[item] = (sums[item] ?? 0) + (scores[item] ?? 0) * rarity;
  }
  return { items: items.sort((a, b) => (sums[b] ?? 0) - (sums[a] ?? 0)), matches };
}
