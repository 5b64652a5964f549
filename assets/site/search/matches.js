// Finds one word of a query: as typed, in its other forms, as the start of a longer word, and by its parts.

import { STUB, WHOLE_TITLE } from "../../../lib/search/format.js";
import { isUnspaced, pairsOf } from "../../../lib/search/words.js";
import { lookUp, noMatch } from "./shards.js";

/** @typedef {import("../../../lib/search/format.js").Tier} Tier */

/** The weight of each kind of match, relative to the exact word. */
const SHARES = { otherForm: 0.85, longerWord: 0.3, stub: 0.2, apart: 0.8 };
const MOST_PARTS = 8;

/** @param {SearchMatch} match */
export const isEmpty = ({ heads, texts }) => !heads.some(Boolean) && !texts.some(Boolean);

/** @param {SearchIndex} index @param {SearchMatch[]} matches @returns {SearchMatch} The items that are in all. */
export function inAll(index, matches) {
  return matches.slice(1).reduce(
    (all, more) => {
      /** @param {SearchMatch} match @param {number} at */
      const anywhere = ({ heads, texts }, at) => (texts[at] ?? 0) || (heads[at] ?? 0);
      const heads = all.heads.map((weight, at) => Math.min(weight, more.heads[at] ?? 0));
      return {
        heads,
        texts: heads.map((weight, at) => (weight ? 0 : Math.min(anywhere(all, at), anywhere(more, at)))),
        pieces: all.pieces.map((piece, at) => piece || (more.pieces[at] ?? 0)),
        terms: new Set([...all.terms, ...more.terms]),
      };
    },
    matches[0] ?? noMatch(index),
  );
}

/** @param {string} a @param {string} b */
const commonStart = (a, b) =>
  b.startsWith(a)
    ? a
    : a.slice(
        0,
        a.split("").findIndex((letter, at) => letter !== b[at]),
      );

/**
 * The index holds unstemmed words, so a word's other forms are found by stemming the terms with the same prefix.
 * @param {SearchIndex} index @param {Tier[]} tiers @param {string} typed
 * @param {{ forms?: boolean, longer?: Tier[] }} wanted Whether other forms count, and where longer words do.
 */
export async function matchOfTerm(index, tiers, typed, { forms = true, longer = tiers } = {}) {
  const { language, list } = index;
  // So short a prefix would match nearly every text. It must be a whole word, or start one in a title or description.
  if (!isUnspaced(typed) && typed.length < Math.max(2, list.keyLength)) {
    const shares = new Map([[typed, 1]]).set(typed + STUB, longer.length > 0 ? SHARES.stub : 0);
    return lookUp(index, tiers, [typed], (term) => shares.get(term) ?? 0);
  }
  // "copy" and "copies" share the stem "copi" and the start "cop".
  const shared = Math.min(...language.stemsOf(typed).map((stem) => commonStart(stem, typed).length));
  const start = forms ? typed.slice(0, Math.max(3, shared - 1)) : typed;
  const match = await lookUp(index, tiers, [start], (term, tier) => {
    if (term === typed) return 1;
    if (term.endsWith(STUB) || term.endsWith(WHOLE_TITLE)) return 0;
    if (forms && language.areAlike(term, typed)) return SHARES.otherForm;
    return longer.includes(tier) && term.startsWith(typed) ? SHARES.longerWord * (1 + typed.length / term.length) : 0;
  });
  return { ...match, terms: new Set([...match.terms].map((term) => (term.startsWith(typed) ? typed : term))) };
}

/** @param {SearchIndex} index @param {Tier[]} tiers @param {string} word Its characters in a row, or else anywhere. */
async function matchOfUnspaced(index, tiers, word) {
  /** @param {string[]} terms */
  const all = async (terms) =>
    inAll(index, await Promise.all(terms.slice(0, MOST_PARTS).map((term) => matchOfTerm(index, tiers, term))));
  const inRow = await all(pairsOf(word));
  return isEmpty(inRow) ? all([...word]) : inRow;
}

/** @param {SearchWord} word @param {Tier[]} tiers Where it may be the start of a longer word. */
function tiersForLonger({ text, parts, isOptional, isLiteral, isLast }, tiers) {
  // "PRs" is a whole word, and does not start "price".
  if (isOptional || /\p{Lu}{2}s$/u.test(text)) return [];
  // The last word may be half typed, so it matches as a prefix everywhere. Others do so only in heads, or "ram" would
  // find "rampage".
  return isLast || isLiteral || parts.length > 1 ? tiers : tiers.filter((tier) => tier === "heads");
}

/** @param {SearchIndex} index @param {Tier[]} tiers @param {SearchWord} word @returns {Promise<SearchMatch>} */
export async function matchOfWord(index, tiers, word) {
  const { text, term, parts, isLiteral } = word;
  if (isUnspaced(term)) return matchOfUnspaced(index, tiers, term);
  // A capital alone names a language, such as C or R.
  if (/^\p{Lu}$/u.test(text)) {
    const named = await matchOfTerm(index, tiers, term, { longer: [] });
    if (named.heads.some(Boolean)) return named;
  }
  const longer = tiersForLonger(word, tiers);
  const whole = await matchOfTerm(index, tiers, term, { forms: !isLiteral, longer });
  if (parts.length === 1 || isLiteral) return whole;
  // `MovingAverage` also finds "the moving average". Code with both words somewhere is only a last resort.
  const where = isEmpty(whole) ? tiers : tiers.filter((tier) => tier === "heads");
  const each = await Promise.all(parts.slice(0, MOST_PARTS).map((part) => matchOfTerm(index, where, part)));
  const apart = inAll(index, each);
  if (isEmpty(whole)) return apart;
  const heads = whole.heads.map((weight, at) => Math.max(weight, (apart.heads[at] ?? 0) * SHARES.apart));
  return { ...whole, heads, terms: new Set([...whole.terms, ...(isEmpty(apart) ? [] : apart.terms)]) };
}
