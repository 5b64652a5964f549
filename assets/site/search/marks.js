// Where a query's words are in a text.

import { isUnspaced, joined, wordsIn } from "../../../lib/search/words.js";

/** @param {string} text @param {SearchMarks} marks @returns {{ start: number, end: number, term: string }[]} In order. */
export function spansIn(text, { terms, starts, patterns }) {
  const spans = patterns.flatMap((pattern) =>
    [...text.matchAll(pattern)].map(({ 0: term, index }) => ({ start: index, end: index + term.length, term })),
  );
  // If there is an exact match, its words are not also marked one by one.
  const wanted = spans.length > 0 ? [] : terms;
  for (const term of wanted.filter(isUnspaced))
    for (let start = text.indexOf(term); start !== -1; start = text.indexOf(term, start + 1))
      spans.push({ start, end: start + term.length, term });
  for (const parts of wanted.length > 0 ? wordsIn(text) : []) {
    parts.forEach(({ start, term: first }, at) => {
      for (const term of wanted) {
        if (term[0] !== first[0] || isUnspaced(term)) continue;
        if (!joined(parts.slice(at, at + term.length)).startsWith(term)) continue;
        let left = term.length;
        const end = parts.slice(at).find((part) => (left -= part.term.length) <= 0)?.end ?? start;
        if (left === 0 || (term.length > 1 && starts.includes(term))) spans.push({ start, end, term });
      }
    });
  }
  let reached = 0;
  // A span inside another adds nothing.
  return spans.sort((a, b) => a.start - b.start || b.end - a.end).filter(({ end }) => end > reached && (reached = end));
}

/** @param {string} text @param {SearchMarks} marks @returns {(Node | string)[]} */
export function marked(text, marks) {
  /** @type {(Node | string)[]} */
  const nodes = [];
  let done = 0;
  for (const { start, end } of spansIn(text, marks)) {
    const last = nodes.at(-1);
    if (start <= done && last instanceof Element) last.textContent += text.slice(done, end);
    else
      nodes.push(
        text.slice(done, start),
        Object.assign(document.createElement("mark"), { textContent: text.slice(start, end) }),
      );
    done = end;
  }
  return [...nodes, text.slice(done)];
}
