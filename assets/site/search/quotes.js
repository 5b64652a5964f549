// The lines of code, or the passage of a page, that show why an item was found.

import { fold } from "../../../lib/search/words.js";
import { spansIn } from "./marks.js";

const MOST_LINES = 3;
const LINES_WEIGHED = 60;
const [LINE_LENGTH, PASSAGE_LENGTH] = [120, 220];

/** @param {string} text @param {string[]} terms A quick test, which spares reading most lines word by word. */
function mayHold(text, terms) {
  const plain = fold(text).replace(/[_-]/g, "");
  return terms.some((term) => plain.includes(term) || text.includes(term));
}

/** @param {string} text @param {number} start @param {number} length Cut so that `start` is in sight. */
function around(text, start, length) {
  const lead = length / 5;
  const from =
    text.length <= length || start < lead * 2 ? 0 : Math.min(start, text.indexOf(" ", start - lead) + 1 || start);
  const shown = text.slice(from, from + length).replace(/[\ud800-\udbff]$/, "");
  return `${from > 0 ? "… " : ""}${shown}${from + length < text.length ? " …" : ""}`;
}

/** @param {string} text @param {{ start: number, end: number }} span The matching words, for a link to them. */
function wordsAt(text, { start, end }) {
  const before = /[\p{L}\p{N}_]*$/u.exec(text.slice(Math.max(0, start - 40), start))?.[0];
  const after = /^[\p{L}\p{N}_]*(?: \p{L}+){0,2}/u.exec(text.slice(end, end + 80))?.[0];
  return encodeURIComponent(`${before}${text.slice(start, end)}${after}`).replaceAll("-", "%2D");
}

/** @param {SearchPiece} piece @param {SearchMarks} marks @param {SearchRow} row Its own text is shown already. */
function candidatesIn({ kind, name, anchor, url, link, firstLine, defining, text }, marks, [title, page, description]) {
  const isProse = kind === "prose";
  const blocks = text.split(isProse ? /\n\s*\n/ : "\n").map((block, at) => ({ block, line: firstLine + at }));
  const exact = blocks.filter(({ block }) => marks.patterns.some((pattern) => block.search(pattern) !== -1));
  const likely = exact.length > 0 ? exact : blocks.filter(({ block }) => mayHold(block, marks.terms));
  return likely
    .filter(({ line }, at) => at < LINES_WEIGHED || defining.includes(line))
    .flatMap(({ block, line }) => {
      const flat = block.replace(/\s+/g, " ").trim();
      const spans = spansIn(flat, marks);
      const [first] = spans;
      if (!first || (exact.length === 0 && repeats(flat, `${title} ${description}`))) return [];
      /** @type {SearchQuote} */
      const quote = {
        text: around(flat, first.start, isProse ? PASSAGE_LENGTH : LINE_LENGTH),
        link:
          (url ?? page) +
          (anchor === undefined
            ? (link ?? "#:~:text={text}").replace("{text}", wordsAt(flat, first))
            : `#${anchor}L${line}`),
        isApart: link !== undefined,
        ...(!isProse && { line: kind === "code" ? line : 0, name }),
      };
      const held = new Set(spans.map(({ term }) => term));
      return [{ quote, held, score: held.size + (exact.length > 0 ? 100 : 0) + (defining.includes(line) ? 0.5 : 0) }];
    });
}

/** @param {string} text @param {string} shown Whether the text adds no more than a label or a comment mark. */
function repeats(text, shown) {
  const ending = text.slice(Math.min(16, text.length / 3));
  return ending.length > 3 && shown.includes(ending) && shown.length > text.length - 20;
}

/**
 * @param {SearchIndex} index @param {SearchAnswer} answer @param {number} item @param {SearchRow} row
 * @returns {Promise<SearchQuote[]>} The best first.
 */
export async function quotesOf(index, answer, item, row) {
  const [title, , description] = row;
  // A word that the title or the description shows needs no quote.
  const unseen = answer.findings.filter(
    ({ terms }) => spansIn(`${title} ${description}`, { ...answer, terms, patterns: [] }).length === 0,
  );
  const exact = answer.literals.flatMap(({ pieces }) => pieces.get(item)?.find(Boolean) ?? []);
  const numbers = exact.length > 0 ? exact : unseen.map(({ pieces }) => pieces[item] ?? 0).filter(Boolean);
  const wanted = [...new Set(numbers)].slice(0, index.list.keyLength < 3 ? 2 : 1);
  const pieces = await Promise.all(wanted.map((number) => index.piece(item, number)));
  const marks = { ...answer, terms: unseen.flatMap(({ terms }) => terms) };
  const left = pieces.flatMap((piece) => (piece ? candidatesIn(piece, marks, row) : []));
  /** @type {SearchQuote[]} */
  const quotes = [];
  while (left.length > 0 && quotes.length < MOST_LINES) {
    const { quote, held } = left.sort((a, b) => b.score - a.score).splice(0, 1)[0] ?? {};
    if (!quote || quotes.some(({ text, line }) => text === quote.text || (line ?? quote.line) === undefined)) continue;
    quotes.push(quote);
    // Prefer a line that shows a query word which the other quotes do not.
    for (const each of left) if ([...each.held].some((term) => !held?.has(term))) each.score += 1;
  }
  return quotes;
}
