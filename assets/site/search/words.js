// Reads words by the rules of lib/search/words.ts.
/* exported wordsIn, joined, pairsOf, isUnspaced */

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const LETTERS = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`;
const WORD = new RegExp(String.raw`[${UNSPACED}]+|${LETTERS}(?:(?:_+|-(?!\d))${LETTERS})*(?:\+\+|#)?`, "gu");
const PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lm}\p{Lo}\p{M}]+|\p{N}+/gu;
const LANGUAGE = /^(?:[cg]\+\+|[cfjq]#)$/i;

/** @typedef {{ term: string, start: number, end: number }} WordPart */

/** @param {string} text */
const isUnspaced = (text) => STARTS_UNSPACED.test(text);

/** @param {string} text */
const fold = (text) =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** @param {string} text @returns {WordPart[][]} Each word as its parts, with their places in the text. */
function wordsIn(text) {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => {
    if (LANGUAGE.test(word) || isUnspaced(word))
      return [{ term: word.toLowerCase(), start: index, end: index + word.length }];
    return [...word.matchAll(PART)]
      .map(({ 0: part, index: at }) => ({ term: fold(part), start: index + at, end: index + at + part.length }))
      .filter(({ term }) => term !== "");
  });
  return words.filter((parts) => parts.length > 0);
}

/** @param {WordPart[]} parts */
const joined = (parts) =>
  parts
    .map(({ term }) => term)
    .join("")
    .slice(0, 40);

/** @param {string} word In a script without spaces: each character with the next. */
const pairsOf = (word) => [...word].slice(0, -1).map((character, at) => character + [...word][at + 1]);
