// Scores each query word in every item by BM25, including its synonyms, and corrects a word that occurs nowhere.

import { STUB } from "../../../lib/search/format.js";
import { isUnspaced } from "../../../lib/search/words.js";
import { inAll, isEmpty, matchOfTerm, matchOfWord } from "./matches.js";
import { correctionOf } from "./typos.js";

/** @typedef {import("../../../lib/search/format.js").Tier} Tier */

/** BM25's k1: the term weight that earns half of the maximum score. */
const SATURATION = 1.5;
const [OF_SYNONYM, OF_CORRECTION, OF_OPTIONAL] = [0.7, 0.7, 0.2];
/** In a large index, looking a word up in code and prose loads about 40 kB, so only this many words are. */
const WORDS_IN_TEXT = 3;
const IN_TEXT = 1;
export const IN_HEAD = 2;

/** @type {Tier[]} */
const HEADS = ["heads"];
/** @type {Tier[]} */
const EVERYWHERE = ["heads", "terms"];

/** @param {SearchMatch} match BM25's inverse document frequency. A passing mention counts as part of an item. */
function rarityOf({ heads, texts }) {
  const count = heads.reduce((sum, weight, at) => sum + Math.min(1, weight + (texts[at] ?? 0)), 0);
  return Math.log(1 + (heads.length - count + 0.5) / (count + 0.5));
}

/** @param {SearchFinding} finding @param {SearchMatch} match @param {number} most An item keeps its best match. */
function count(finding, { heads, texts, pieces, terms }, most) {
  heads.forEach((inHead, item) => {
    const weight = inHead + (texts[item] ?? 0);
    if (weight === 0) return;
    finding.scores[item] = Math.max(finding.scores[item] ?? 0, (most * weight) / (weight + SATURATION));
    finding.held[item] = Math.max(finding.held[item] ?? 0, inHead ? IN_HEAD : IN_TEXT);
    finding.pieces[item] ||= pieces[item] ?? 0;
  });
  for (const term of terms) finding.terms.push(term.replace(STUB, ""));
}

/** @param {SearchIndex} index @param {SearchWord[]} words @param {number} at */
function matchesOfAlternatives(index, words, at) {
  return Promise.all(
    index.language.alternativesOf(words, at).map(async ({ text, terms, isOwn }) => {
      const tiers = isOwn ? EVERYWHERE : HEADS;
      const each = terms.map((term) =>
        isUnspaced(term)
          ? matchOfWord(index, tiers, {
              text: term,
              term,
              parts: [term],
              isOptional: false,
              isLiteral: false,
              isLast: true,
            })
          : matchOfTerm(index, tiers, term, { longer: [] }),
      );
      return { text, match: inAll(index, await Promise.all(each)) };
    }),
  );
}

/** @param {SearchIndex} index @param {SearchWord[]} words @param {number} at @param {Tier[]} tiers */
async function findingOf(index, words, at, tiers) {
  const word = /** @type {SearchWord} */ (words[at]);
  const { length } = index.items;
  const [scores, held, pieces] = [new Float32Array(length), new Uint8Array(length), new Int32Array(length)];
  /** @type {SearchFinding} */
  const finding = { word, scores, held, pieces, terms: [], also: [], isComplete: tiers.length > 1 };
  const [own, others] = await Promise.all([matchOfWord(index, tiers, word), matchesOfAlternatives(index, words, at)]);
  const rarity = rarityOf(own) * (word.isOptional ? OF_OPTIONAL : 1);
  count(finding, own, rarity);
  for (const { text, match } of others.filter(({ match }) => !isEmpty(match))) {
    count(finding, match, text ? OF_SYNONYM * Math.min(rarity, rarityOf(match)) : rarity);
    if (text) finding.also.push(text);
  }
  if (held.some(Boolean) || word.isLiteral || !finding.isComplete || isUnspaced(word.term)) return finding;
  finding.instead = await correctionOf(index, word.term);
  if (!finding.instead) return finding;
  const corrected = await matchOfTerm(index, tiers, finding.instead, { longer: [] });
  count(finding, corrected, OF_CORRECTION * rarityOf(corrected));
  return finding;
}

/** @param {SearchIndex} index @param {SearchWord[]} words Those to look up in code and prose too: the rarest. */
async function wordsForText(index, words) {
  const needed = words.filter((word) => !word.isOptional);
  if (index.list.keyLength < 3 || needed.length <= WORDS_IN_TEXT) return needed;
  const rated = needed.map(async (word) => ({ word, rarity: rarityOf(await matchOfWord(index, HEADS, word)) }));
  const rarest = (await Promise.all(rated)).sort((a, b) => b.rarity - a.rarity);
  return rarest.slice(0, WORDS_IN_TEXT).map(({ word }) => word);
}

/** @param {SearchIndex} index @param {SearchWord[]} words @returns {Promise<SearchFinding[]>} */
export async function findingsOf(index, words, isHeadsOnly = false) {
  const inText = isHeadsOnly ? [] : await wordsForText(index, words);
  return Promise.all(words.map((word, at) => findingOf(index, words, at, inText.includes(word) ? EVERYWHERE : HEADS)));
}
