// The list of results on search.html.

import { marked } from "./marks.js";
import { elementOf, missingNote, wordingOf } from "./notes.js";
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

/** @param {SearchIndex} index @param {HTMLElement} finder @param {string} root The way from the page to the site's root. */
export function openResults(index, finder, root) {
  const { part, fromTemplate } = window.codeshelf;
  const list = part(finder, ".results");
  // Quotes take further files to load, so a result gets them when it comes into sight.
  /** @type {WeakMap<Element, () => Promise<void>>} */
  const quoting = new WeakMap();
  const inSight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      inSight.unobserve(target);
      void quoting.get(target)?.();
    }
  });

  /** @param {SearchAnswer} answer @param {number} item @param {boolean} opensNearMisses */
  async function resultOf(answer, item, opensNearMisses) {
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
    if (opensNearMisses) element.prepend(elementOf("div", "near-misses", wordingOf(index, "nearMisses")));
    element.append(...missingNote(index, answer, item));
    quoting.set(element, async () => {
      const quotes = await quotesOf(index, answer, item, row);
      if (quotes[0]?.isApart) part(element, "a").setAttribute("href", root + quotes[0].link);
      if (quotes.length > 0) element.append(quoteList(quotes, root, answer));
    });
    return [element];
  }

  return {
    /** @param {SearchAnswer} answer @param {number[]} items @param {number | undefined} firstNearMiss */
    make: async (answer, items, firstNearMiss) =>
      (await Promise.all(items.map((item) => resultOf(answer, item, item === firstNearMiss)))).flat(),
    /** @param {HTMLElement[]} elements @param {Promise<unknown>} pause Their quotes wait for it. */
    add(elements, pause) {
      list.append(...elements);
      void pause.then(() => elements.forEach((element) => element.isConnected && inSight.observe(element)));
    },
    clear() {
      inSight.disconnect();
      list.replaceChildren();
    },
  };
}
