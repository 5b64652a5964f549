// Reads a query into its words.

import { joined, wordsIn } from "../../../lib/search/words.js";

const MOST_WORDS = 12;

/** A quoted phrase, a flag, a dotted name or a long number. */
const LITERAL =
  /["“„«]([^"“”„«»]+)["”“»]|(?<!\S)(--?\p{L}[\p{L}\p{N}_-]*|[\p{L}\p{N}_$-]+(?:(?:\.|::|->)[\p{L}\p{N}_-]+)+|\d{5,}(?![\p{L}\p{N}]))/gu;

/**
 * `name` is the whole query as one term, to match an identical title. `literals` must be found exactly.
 * @param {string} query @param {import("./language.js").Language} language
 * @returns {{ name: string, words: SearchWord[], literals: { text: string, words: SearchWord[] }[] }}
 */
export function readQuery(query, { roleOf }) {
  const text = query.slice(0, 500).normalize("NFKC");
  const spans = [...text.matchAll(LITERAL)].filter((found) => (found[1] ?? found[0]).trim() !== "");
  const all = wordsIn(text).map((parts) => {
    const [start, end] = [parts[0]?.start ?? 0, parts.at(-1)?.end];
    const span = spans.find(({ 0: whole, index }) => start >= index && start < index + whole.length);
    const [typed, term] = [text.slice(start, end), joined(parts)];
    // In capitals, "WHO" and "IT" are names.
    const role = span || /^\p{Lu}{2,}$/u.test(typed) ? "needed" : roleOf(term);
    return { text: typed, term, parts: parts.map((part) => part.term), role, span };
  });
  const hasNeeded = all.some(({ role }) => role === "needed");
  const words = all
    .filter(({ role }) => role !== "filler" || !hasNeeded)
    .slice(0, MOST_WORDS)
    .map((word) => ({
      ...word,
      isLast: word === all.at(-1),
      isOptional: hasNeeded && word.role === "optional",
      isLiteral: Boolean(word.span),
    }));
  const literals = spans.slice(0, 3).map((span) => ({
    text: (span[1] ?? span[0]).trim(),
    words: words.filter((word) => word.span === span),
  }));
  return { name: joined(wordsIn(text).flat()), words, literals };
}
