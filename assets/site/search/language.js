// What the search knows of human language: the forms of a word, filler words and synonyms.

import { fold, joined, wordsIn } from "../../../lib/search/words.js";
import { SYNONYMS } from "./synonyms.js";

/** Stop words that we keep, since "volume up" and "volume down" are different needs. */
const KEPT_STOP_WORDS =
  "up down on off in out all no not before after over between only same other each more most many get make use";
/** Further filler words, common in requests such as "I need a way to…". */
const REQUEST_WORDS = "a an s t want need please way something somebody someone anything just script every much going";

/** @typedef {ReturnType<typeof languageOf>} Language */

/** @param {SearchLanguage} language @param {string[][]} ownSynonyms The owner's. */
export function languageOf({ stemmers, fillers }, ownSynonyms) {
  /** @type {Map<string, string[]>} */
  const known = new Map();

  /** @param {string} term One stem for each language. */
  function stemsOf(term) {
    const stems = known.get(term) ?? stemmers.map((stem) => (/^\p{L}{3,}$/u.test(term) ? stem(term) : term));
    known.set(term, stems);
    return stems;
  }

  /** @param {string} a @param {string} b Whether they are forms of one word, as "copies" and "copying" are. */
  const areAlike = (a, b) => a === b || (a[0] === b[0] && stemsOf(a).some((stem, at) => stem === stemsOf(b)[at]));

  const optional = new Set(KEPT_STOP_WORDS.split(" "));
  const dropped = new Set([...fillers.flatMap((word) => fold(word).split("'")), ...REQUEST_WORDS.split(" ")]);

  /** @param {string} term */
  const roleOf = (term) => (optional.has(term) ? "optional" : dropped.has(term) ? "filler" : "needed");

  /** @param {string} text Without its filler words, as a query is read. */
  const termsIn = (text) =>
    wordsIn(text)
      .map(joined)
      .filter((term, _, all) => all.length === 1 || roleOf(term) !== "filler");

  /** @param {string[]} group @param {boolean} isOwn */
  const entriesOf = (group, isOwn) => group.map((text) => ({ text, terms: termsIn(text), isOwn }));
  const groups = [
    ...ownSynonyms.map((group) => entriesOf(group, true)),
    ...SYNONYMS.map((group) => entriesOf(group.split(", "), false)),
  ];

  /** @param {string[]} terms One word, or several such as "pull request". */
  function synonymsOf(terms) {
    /** @param {{ terms: string[] }} entry */
    const isAsked = (entry) =>
      entry.terms.length === terms.length && entry.terms.every((term, at) => areAlike(term, terms[at] ?? ""));
    return groups.flatMap((group) => (group.some(isAsked) ? group.filter((entry) => !isAsked(entry)) : []));
  }

  /**
   * Other ways to say a word, alone or with its neighbours: synonyms, and "screenshot" for "screen shot".
   * @param {SearchWord[]} words @param {number} at
   */
  function alternativesOf(words, at) {
    const runs = [at - 2, at - 1, at]
      .flatMap((from) =>
        [at, at + 1, at + 2].map((to) => (from >= 0 && to < words.length ? words.slice(from, to + 1) : [])),
      )
      .filter((run) => run.length > 0 && run.every((word) => !word.isLiteral))
      .map((run) => run.map(({ term }) => term));
    const compounds = runs
      .filter((run) => run.length === 2)
      .map((run) => ({ text: "", terms: [run.join("")], isOwn: false }));
    return [...compounds, ...runs.flatMap(synonymsOf)];
  }

  return { stemsOf, areAlike, alternativesOf, roleOf };
}
