// Comparing, shortening and suggesting text, independent of the locale.

import { distance } from "fastest-levenshtein";

export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** Sorts as people expect: `Äpfel` beside `apple`, `item2` before `item10`. */
export function sortKey(text: string): string {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase()
    .replace(/\d+/g, (digits) => digits.padStart(16, "0"));
}

export function shorten(text: string, length: number): string {
  const flat = text
    .slice(0, length * 4)
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
  if (flat.length <= length) return flat;
  const space = flat.lastIndexOf(" ", length);
  return `${flat.slice(0, space > length / 2 ? space : length).replace(/[,;:.\ud800-\udbff]$/, "")}…`;
}

/** The candidate that `word` is most likely a misspelling of. */
function closest(word: string, candidates: readonly string[]): string | undefined {
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    const steps = distance(word.toLowerCase(), candidate.toLowerCase());
    if (steps < limit && steps < word.length) [best, limit] = [candidate, steps];
  }
  return best;
}

/** The advice half of a message: a suggestion if there is one, else `otherwise`. */
export function suggest(word: string, candidates: readonly string[], otherwise: string): string {
  const guess = closest(word, candidates);
  return guess === undefined ? otherwise : `did you mean "${guess}"?`;
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** `a, b; c` as a list. Commas inside brackets do not split. */
export function splitList(text: string): string[] {
  return (text.match(/(?:\([^()]*\)|[^,;\n])+/g) ?? []).map((item) => item.trim()).filter(Boolean);
}

/** Letters and digits of any script, joined by hyphens. */
export function slugify(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-");
}

/** `low_tide` gives `Low tide`. A name with spaces keeps its hyphens, and so does `1-2`. */
export function titleOfName(name: string): string {
  const words = name.includes(" ") ? name : name.replace(/_+|(?<!\d)-+|-+(?!\d)/g, " ").trim();
  return words.replace(/^\p{Ll}(?!\p{Lu})/u, (first) => first.toUpperCase()) || name;
}

/** For text between tags, not in an attribute. */
export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A character as HTML and Markdown write it by its number: `*` is `&#42;`. */
export function asEntity(char: string): string {
  return `&#${char.codePointAt(0)};`;
}
