// Messages about a result list, such as "Searched instead for…". A site may override search.html, so their wording
// comes with the index.

import { missingIn } from "./rank.js";

/** @param {SearchIndex} index @param {string} name @param {Record<string, string | number>} values */
export const wordingOf = ({ list }, name, values = {}) =>
  (list.strings[name] ?? "").replace(/\{(\w+)\}/g, (whole, key) => String(values[key] ?? whole));

/**
 * @template {keyof HTMLElementTagNameMap} Name
 * @param {Name} name @param {string} className @param {(Node | string)[]} children
 */
export function elementOf(name, className, ...children) {
  const element = document.createElement(name);
  if (className) element.className = className;
  element.append(...children);
  return element;
}

/** @param {SearchIndex} index @param {SearchAnswer} answer A sentence for each word that was replaced. */
export const correctionsIn = (index, { findings }) =>
  findings.flatMap(({ word, instead }) =>
    instead ? wordingOf(index, "searchedInstead", { word: word.text, instead }) : [],
  );

/** @param {SearchIndex} index @param {SearchAnswer} answer All that was searched besides what was typed. */
export function notesOn(index, answer) {
  const also = [...new Set(answer.findings.flatMap((finding) => finding.also))];
  const synonyms = also.length > 0 ? [wordingOf(index, "alsoSearched", { words: also.join(", ") })] : [];
  return [...correctionsIn(index, answer), ...synonyms].join(" ");
}

/** @param {SearchIndex} index @param {SearchAnswer} answer @param {number} item The mark of a near miss, if it is one. */
export function missingNote(index, answer, item) {
  const words = missingIn(answer, item).join(", ");
  return words ? [elementOf("small", "lacking", wordingOf(index, "missingWords", { words }))] : [];
}
