// "Grams" are the hashes for exact search: one for each word with the word and punctuation before it, such as
// `sys.exit` or `not found`, one for each flag, and two for each long number. The build and the browser both run this
// file.

/** Few enough to keep the index small. About one piece of text in 300 holds a given hash by chance. */
export const GRAMS = 2 ** 17;

const SEED = 0x811c9dc5 | 0;

/** @param {number} hash @param {number} value */
const mix = (hash, value) => Math.imul(hash ^ value, 0x01000193);

/** @param {number} hash @param {number} word */
const gramOf = (hash, word) => Math.imul(mix(hash, word ^ (word >>> 15)), 0x9e3779b1) >>> 15;

/** @param {number} code Of a character in lower case. Scripts without spaces have no words to pair. */
const isInWord = (code) => (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || (code >= 0xc0 && code < 0xe00);

/**
 * Letter case and white space do not count.
 * @param {string} written @param {boolean} isByLine Whether no pair spans two lines.
 * @param {(gram: number) => void} visit
 */
export function eachGram(written, isByLine, visit) {
  const text = written.toLowerCase();
  // The hash of the previous word and the punctuation after it; 0 if there is none.
  let before = 0;
  for (let at = 0; at < text.length;) {
    let code = text.charCodeAt(at);
    if (!isInWord(code)) {
      if (code >= 0xe00 || (code === 10 && isByLine)) before = 0;
      else if (code > 32 && before !== 0) before = mix(before, code);
      at++;
      continue;
    }
    const start = at;
    let word = SEED;
    let digits = 0;
    for (; isInWord(code); code = ++at < text.length ? text.charCodeAt(at) : 0) {
      word = mix(word, code);
      if (code <= 57) digits++;
    }
    if (before !== 0) visit(gramOf(before, word));
    if (start > 0 && text[start - 1] === "-") {
      const dashes = text[start - 2] === "-" ? 2 : 1;
      if (dashes === 2 || start === 1 || !isInWord(text.charCodeAt(start - 2))) visit(gramOf(dashes, word));
    }
    // Long numbers are not indexed as terms, so a second hash makes false matches rarer.
    if (digits >= 5) for (const salt of [3, 4]) visit(gramOf(salt, mix(word, salt)));
    before = word;
  }
}
