// From text to the terms that the index holds.

import { isUnspaced, joined, LONGEST_TERM, pairsOf, type WordPart, wordsIn } from "./words.js";

const RUN = /[A-Za-z\d\xaa-\uffff][\w\xaa-\uffff]*(?:-[A-Za-z\xaa-\uffff][\w\xaa-\uffff]*)*(?:\+\+|#)?/g;

/** A quick, coarse split. Runs repeat often, so the words of each can be worked out once and kept. */
export function runsOf(text: string): string[] {
  return text.match(RUN) ?? [];
}

/** All the parts of all its words. */
export function partsIn(text: string): WordPart[] {
  return wordsIn(text.normalize("NFKC")).flat();
}

/**
 * Whether it is a hash, Base64 or a long number. These are not indexed in code, or they would be most of some indexes.
 */
function isData(word: string, parts: WordPart[]): boolean {
  if (word.length > 12 && word.length < parts.length * 2.6) return true;
  return /^(?:\d{6}|0x[\da-f]{5}|(?=.*\d)[\da-f]{8,}$)/i.test(word);
}

/** In prose a commit id or a checksum is indexed as one term, so it is found only by its prefix. */
function isHash(word: string, parts: WordPart[]): boolean {
  return parts.length > 3 && /^(?:[\da-f]+|[a-z\d]{24,})$/i.test(word) && isData(word, parts);
}

/**
 * A compound name is indexed by each of its suffixes: `getgadgetclass`, `gadgetclass`, `class`. Any run of its parts is
 * then a prefix of some term. Each part is a term too, except those of one or two letters in code.
 */
export function termsOf(run: string, isCode: boolean): string[] {
  // In code, `c` and `c++` are a variable and an increment, not languages.
  if (isCode && (run === "c" || run === "c++")) return [];
  if (/^[A-Z]?[a-z]*$/.test(run)) return [run.slice(0, LONGEST_TERM).toLowerCase()];
  const text = run.normalize("NFKC");
  const terms: string[] = [];
  for (const parts of wordsIn(text)) {
    const word = text.slice(parts[0]?.start, parts.at(-1)?.end);
    // Character pairs plus the last character, so that every character starts some term.
    if (isUnspaced(word)) for (const term of pairsOf(word).concat([...word].slice(-1))) terms.push(term);
    else if (!isCode && isHash(word, parts)) terms.push(joined(parts));
    else if (!isCode || !isData(word, parts)) {
      let rest = "";
      for (let at = parts.length - 1; at >= 0; at--) {
        const part = (parts[at]?.term ?? "").slice(0, LONGEST_TERM);
        if (rest !== "" && part.length > (isCode ? 2 : 0)) terms.push(part);
        rest = (part + rest).slice(0, LONGEST_TERM);
        if (at === 0 || rest.length > (isCode ? 2 : 0)) terms.push(rest);
      }
    }
  }
  return terms;
}
