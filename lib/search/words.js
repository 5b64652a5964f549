// Splits text into words. The build and the browser both run this file, so a query is read as the index was written.

const ASCII = /^[\0-\x7f]*$/;
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const LETTERS = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`;
const WORD = new RegExp(String.raw`[${UNSPACED}]+|${LETTERS}(?:(?:_+|-(?!\d))${LETTERS})*(?:\+\+|#)?`, "gu");
/** The first choice is for plurals such as `URLs`. */
const PART = /\p{Lu}{2,}(?=s(?!\p{L}))|\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lm}\p{Lo}\p{M}]+|\p{N}+/gu;
const LANGUAGE_NAME = /^(?:[cg]\+\+|[cfjq]#)$/i;

/** Longer terms are cut, in the index and in a query. */
export const LONGEST_TERM = 40;

/** @typedef {{ term: string, start: number, end: number }} WordPart */

/** @param {string} text Whether it starts in a script that is written without spaces, such as Chinese. */
export const isUnspaced = (text) => text.charCodeAt(0) > 0xdff && STARTS_UNSPACED.test(text);

/** @param {string} text In lower case and without accents. `й` is a letter of its own, which stemmers need. */
export function fold(text) {
  if (ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replaceAll("и\u0306", "й")
    .replace(/[\u0300-\u036f]/g, "");
}

/** @param {string} word @param {number} start @returns {WordPart[]} */
function partsOf(word, start) {
  if (LANGUAGE_NAME.test(word) || isUnspaced(word))
    return [{ term: word.toLowerCase(), start, end: start + word.length }];
  const parts = [];
  for (let found; (found = PART.exec(word));) {
    const term = fold(found[0]);
    if (word[PART.lastIndex] === "s" && /^\p{Lu}{2,}$/u.test(found[0])) PART.lastIndex++;
    if (term !== "") parts.push({ term, start: start + found.index, end: start + PART.lastIndex });
  }
  return parts;
}

/**
 * Each word as its parts, with their places in the text. `GetGadgetClass` and `get_gadget-class` are both one word
 * of three parts.
 * @param {string} text @returns {WordPart[][]}
 */
export function wordsIn(text) {
  const words = [];
  for (let found; (found = WORD.exec(text));) {
    const parts = partsOf(found[0], found.index);
    if (parts.length > 0) words.push(parts);
  }
  return words;
}

/** @param {WordPart[]} parts */
export const joined = (parts) =>
  parts
    .map(({ term }) => term)
    .join("")
    .slice(0, LONGEST_TERM);

/** @param {string} word In a script without spaces: each character with the next. */
export const pairsOf = (word) => [...word].flatMap((character, at, all) => (at > 0 ? all[at - 1] + character : []));

/** @param {string} text FNV-1a. */
export function hashText(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** @param {string} term @param {{ shards: number, keyLength: number }} layout A term's first letters decide it. */
export function shardOf(term, { shards, keyLength }) {
  return hashText(term.slice(0, isUnspaced(term) ? 1 : keyLength).trimEnd()) % shards;
}
