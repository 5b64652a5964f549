// Where a query's words are in a text.

import { isUnspaced, joined, wordsIn } from "../../../lib/search/words.js";

/** @param {string} text @param {string[]} terms @returns {{ start: number, end: number, term: string }[]} In order. */
export function spansIn(text, terms) {
  const spans = [];
  for (const term of terms.filter(isUnspaced))
    for (let start = text.indexOf(term); start !== -1; start = text.indexOf(term, start + 1))
      spans.push({ start, end: start + term.length, term });
  for (const parts of wordsIn(text)) {
    parts.forEach(({ start, term: first }, at) => {
      for (const term of terms) {
        if (term[0] !== first[0] || isUnspaced(term) || (term.length === 1 && term !== first)) continue;
        if (!joined(parts.slice(at, at + term.length)).startsWith(term)) continue;
        let left = term.length;
        spans.push({ start, end: parts.slice(at).find((part) => (left -= part.term.length) <= 0)?.end ?? start, term });
      }
    });
  }
  return spans.sort((a, b) => a.start - b.start || b.end - a.end);
}

/** @param {string} text @param {SearchAnswer} answer @returns {(Node | string)[]} */
export function marked(text, { matches }) {
  /** @type {(Node | string)[]} */
  const nodes = [];
  let done = 0;
  for (const { start, end } of spansIn(
    text,
    matches.flatMap(({ terms }) => terms),
  )) {
    if (end <= done) continue;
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
