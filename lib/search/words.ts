// From text to the terms that the index holds. assets/site/search/words.js reads a query by the same rules.

/** Quick and coarse: a run with anything but ASCII in it is looked at again. */
const RUN = /[A-Za-z\d\xaa-\uffff][\w\xaa-\uffff]*(?:-[A-Za-z\xaa-\uffff][\w\xaa-\uffff]*)*(?:\+\+|#)?/g;
const ASCII = /^[\0-\x7f]*$/;
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hira}\p{sc=Kana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const STARTS_UNSPACED = new RegExp(`^[${UNSPACED}]`, "u");
const LETTERS = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{M}\p{N}])+`;
const WORD = new RegExp(String.raw`[${UNSPACED}]+|${LETTERS}(?:(?:_+|-(?!\d))${LETTERS})*(?:\+\+|#)?`, "gu");
const PART = /\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lm}\p{Lo}\p{M}]+|\p{N}+/gu;
const ASCII_PART = /[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g;
const LANGUAGE = /^(?:[cg]\+\+|[cfjq]#)$/i;

/** A longer term is cut, and so is a query. */
const LONGEST_TERM = 40;

export function runsOf(text: string): string[] {
  return text.match(RUN) ?? [];
}

function fold(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}

function wordsOf(run: string): string[] {
  return ASCII.test(run) ? [run] : (run.normalize("NFKC").match(WORD) ?? []);
}

/** `GetGadgetClass` and `get_gadget-class` give `get`, `gadget` and `class`. */
function partsOf(word: string): string[] {
  if (LANGUAGE.test(word)) return [word.toLowerCase()];
  if (ASCII.test(word)) return (word.match(ASCII_PART) ?? []).map((part) => part.toLowerCase());
  return STARTS_UNSPACED.test(word) ? [word] : (word.match(PART) ?? []).map(fold).filter(Boolean);
}

/** All the parts of all its words. */
export function partsIn(text: string): string[] {
  return runsOf(text).flatMap(wordsOf).flatMap(partsOf);
}

/** Each character with the next, and the last alone, so that every character starts a term. */
function pairsOf(word: string): string[] {
  return [...word].map((character, at, all) => character + (all[at + 1] ?? ""));
}

/** Hashes, Base64 and tables of numbers would be most of some indexes. */
function isData(word: string, parts: string[]): boolean {
  if (word.length > 12 && word.length < parts.length * 2.6) return true;
  return /^(?:\d{6}|0x[\da-f]{5}|(?=.*\d)[\da-f]{8,}$)/i.test(word);
}

/** In prose a commit or a checksum is looked for, but only from its start. */
function isHash(word: string, parts: string[]): boolean {
  return parts.length > 3 && /^(?:[\da-f]+|[a-z\d]{24,})$/i.test(word) && isData(word, parts);
}

/**
 * A name is held from each of its parts to its end: `getgadgetclass`, `gadgetclass`, `class`. Any part, or several in
 * a row, is then the start of a term. Outside code each part is a term too, which ranks it as a whole word.
 */
export function termsOf(run: string, isCode: boolean): string[] {
  // In code these are a variable and its increment, and no language.
  if (isCode && (run === "c" || run === "c++")) return [];
  if (/^[A-Z]?[a-z]*$/.test(run)) return [run.slice(0, LONGEST_TERM).toLowerCase()];
  const terms: string[] = [];
  for (const word of wordsOf(run)) {
    const parts = partsOf(word);
    if (!ASCII.test(word) && STARTS_UNSPACED.test(word)) for (const pair of pairsOf(word)) terms.push(pair);
    else if (!isCode && isHash(word, parts)) terms.push(joined(parts));
    else if (!isCode || !isData(word, parts)) {
      let rest = "";
      for (let at = parts.length - 1; at >= 0; at--) {
        const part = (parts[at] ?? "").slice(0, LONGEST_TERM);
        if (!isCode && rest !== "") terms.push(part);
        rest = (part + rest).slice(0, LONGEST_TERM);
        if (at === 0 || rest.length > (isCode ? 2 : 0)) terms.push(rest);
      }
    }
  }
  return terms;
}

export function joined(parts: string[]): string {
  return parts.join("").slice(0, LONGEST_TERM);
}

/** The start of a term that decides its shard. The space that ends a stub does not count. */
export function keyOf(term: string, length: number): string {
  return term.slice(0, term.charCodeAt(0) > 0xdff && STARTS_UNSPACED.test(term) ? 1 : length).trimEnd();
}
