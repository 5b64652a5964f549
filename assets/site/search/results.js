// One result on search.html.

import { marked } from "./marks.js";
import { elementOf, missingNote } from "./notes.js";
import { quotesOf } from "./quotes.js";

/** @param {SearchQuote[]} quotes @param {string} root @param {SearchAnswer} answer */
function quoteList(quotes, root, answer) {
  const inOrder = quotes.toSorted((a, b) => (a.name === b.name ? (a.line ?? 0) - (b.line ?? 0) : 0));
  const links = inOrder.map(({ text, link, line, name }) => {
    const place = [name, line].filter(Boolean).join(":");
    const quoted = elementOf(line === undefined ? "span" : "code", "", ...marked(text, answer));
    const element = elementOf("a", "", ...(place ? [elementOf("small", "", place), " "] : []), quoted);
    return Object.assign(element, { href: root + link, dir: line === undefined ? "auto" : "ltr" });
  });
  return elementOf("div", "quotes", ...links);
}

/**
 * `quote` adds the matching lines, which take further files to load.
 * @param {SearchIndex} index @param {HTMLElement} finder @param {string} root @param {SearchAnswer} answer
 * @param {number} item @returns {Promise<{ element: HTMLElement, quote(): Promise<void> }[]>}
 */
export async function resultOf(index, finder, root, answer, item) {
  const { part, fromTemplate } = window.codeshelf;
  const row = await index.row(item);
  if (!row) return [];
  const [title, url, description, source, systems] = row;
  const element = fromTemplate(finder, "template.result");
  Object.assign(part(element, "a"), { href: root + url }).append(...marked(title, answer));
  part(element, "span").append(...marked(source, answer));
  part(element, "p").append(...marked(description, answer));
  for (const system of systems) {
    const badge = Object.assign(fromTemplate(finder, "template.system"), { textContent: system });
    badge.dataset["os"] = system;
    part(element, ".byline").append(badge);
  }
  element.append(...missingNote(index, answer, item));
  async function quote() {
    const quotes = row ? await quotesOf(index, answer, item, row) : [];
    if (quotes.length > 0) element.append(quoteList(quotes, root, answer));
  }
  return [{ element, quote }];
}
