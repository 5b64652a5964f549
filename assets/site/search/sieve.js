// Filters what a category's page shows, and finds the scripts in the categories below it.

import { fold, isUnspaced, joined, wordsIn } from "../../../lib/search/words.js";
import { findingsOf } from "./findings.js";
import { patternOf } from "./literals.js";
import { elementOf, wordingOf } from "./notes.js";
import { readQuery } from "./query.js";

const ENTRIES = "main section > :is(.cards, .tiles, .entries, .rows) > *";
/** Elements that the filter ignores: labels, which every card has, and parts that are folded away. */
const UNSEEN = "dt, details, .anchor, time, .tiles small";
const SHOWN_BELOW = 24;
/**
 * The index also matches fields that no card shows, so this many results are checked against their title and
 * description.
 */
const READ_BELOW = 150;

/** @typedef {{ text: string, terms: string[] }} Reading */

/** @param {string} text @returns {Reading} Its terms are each part of a word, and the word from each part on. */
function readingOf(text) {
  const terms = wordsIn(text).flatMap((parts) => parts.flatMap(({ term }, at) => [term, joined(parts.slice(at))]));
  return { text: fold(text), terms: [...new Set(terms)] };
}

/** @param {Node} node @returns {string} */
function shownText(node) {
  if (!(node instanceof Element)) return node.textContent ?? "";
  if (node.matches(UNSEEN)) return "";
  return node.matches("h3, bdi") ? (node.textContent ?? "") : [...node.childNodes].map(shownText).join(" ");
}

/** @param {SearchIndex} index @param {ReturnType<typeof readQuery>} query @returns {(reading: Reading) => boolean} */
function testFor({ language }, { words, literals }) {
  const patterns = literals.map(({ text }) => patternOf(fold(text)));
  const tests = words.map((word, at) => {
    const ways = [[word.term], word.parts, ...language.alternativesOf(words, at).map(({ terms }) => terms)];
    /** @param {Reading} reading */
    return ({ text, terms }) =>
      word.isOptional ||
      word.isLiteral ||
      terms.some((term) => term.startsWith(word.term)) ||
      (isUnspaced(word.term) && text.includes(fold(word.term))) ||
      ways.some((way) => way.every((wanted) => terms.some((term) => language.areAlike(term, wanted))));
  });
  return (reading) => tests.every((test) => test(reading)) && patterns.every((each) => reading.text.search(each) >= 0);
}

/**
 * The matching items in these categories, best first. Those that were not read have no row.
 * @param {SearchIndex} index @param {ReturnType<typeof readQuery>} query @param {string[]} paths
 */
async function matchesBelow(index, query, paths) {
  const words = query.words.filter((word) => !word.isOptional);
  if (paths.length === 0 || words.length === 0) return [];
  const [findings, facets] = await Promise.all([findingsOf(index, query.words, true), index.facets()]);
  const { values = [], sets = [], setOfItem = [] } = facets.find(({ key }) => key === "category") ?? {};
  const pathsOfSet = sets.map((set) => paths.filter((path) => set.some((value) => values[value] === path)));
  const candidates = index.items
    .map((_, item) => ({ item, paths: pathsOfSet[setOfItem[item] ?? -1] ?? [] }))
    .filter(({ item, paths }) => paths.length > 0 && findings.every(({ word, held }) => word.isOptional || held[item]))
    .map((each) => ({ ...each, score: findings.reduce((sum, { scores }) => sum + (scores[each.item] ?? 0), 0) }))
    .sort((a, b) => b.score - a.score);
  const rows = await Promise.all(candidates.slice(0, READ_BELOW).map(({ item }) => index.row(item)));
  const holds = testFor(index, query);
  const passed = rows.map((row) => row !== undefined && holds(readingOf(`${row[0]} ${row[2]}`)));
  // Unchecked candidates are kept only if the last checked one passed.
  return candidates.map(({ paths }, at) => ({ paths, row: rows[at] })).filter((_, at) => passed[at] ?? passed.at(-1));
}

/** @param {SearchRow} row @param {string} root */
function cardOf([title, url, description, path], root) {
  const heading = elementOf("h3", "", Object.assign(elementOf("a", "", title), { href: root + url }));
  const text = elementOf("div", "card-text", heading, elementOf("p", "description", description));
  return Object.assign(elementOf("article", "card", text, elementOf("div", "byline", path)), { dir: "auto" });
}

/**
 * Returns a function that hides what does not match a query and counts the rest. It stops once `isLatest` is false.
 * @param {SearchIndex} index @param {string} root The address of the site's root folder.
 * @returns {(text: string, isLatest: () => boolean) => Promise<number>}
 */
export function openSieve(index, root) {
  const base = new URL(root).pathname;
  /** @param {HTMLAnchorElement} link To a category. */
  const pathOf = ({ pathname }) => decodeURIComponent(pathname.slice(base.length).replace(/\/[^/]*$/, ""));
  const entries = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(ENTRIES))].flatMap(
    (element) => {
      const link = element.querySelector("a");
      if (!link || element.closest(".readme")) return [];
      const path = element.matches(".tiles > *") ? pathOf(link) : undefined;
      return [{ element, href: link.href, path, reading: readingOf(shownText(element)) }];
    },
  );
  const sections = [...new Set(entries.flatMap(({ element }) => element.closest("section") ?? []))];
  // The home page may show only the first cards of a folder that holds nearly everything.
  const previews = [.../** @type {NodeListOf<HTMLAnchorElement>} */ (document.querySelectorAll("a.onward"))].map(
    pathOf,
  );
  const paths = [...entries.flatMap(({ path }) => path ?? []), ...previews];
  const below = elementOf("div", "cards");
  const belowSection = elementOf("section", "found-below", elementOf("h2", "", wordingOf(index, "foundBelow")), below);
  belowSection.hidden = true;
  sections.findLast((section) => section.querySelector(".cards, .tiles"))?.after(belowSection);

  return async (text, isLatest) => {
    const query = readQuery(text, index.language);
    const holds = testFor(index, query);
    const found = await matchesBelow(index, query, paths);
    if (!isLatest()) return 0;
    const filled = new Set(found.flatMap((each) => each.paths));
    for (const { element, path, reading } of entries)
      element.hidden = !holds(reading) && !(path !== undefined && filled.has(path));
    for (const section of sections)
      section.hidden = !section.querySelector(":scope > :is(ul, .cards) > :not([hidden])");
    const shown = entries.filter(({ element }) => !element.hidden);
    const cards = new Set(shown.filter(({ element }) => element.matches(".card")).map(({ href }) => href));
    const others = found.filter(({ row }) => !row || !cards.has(new URL(row[1], root).href));
    below.replaceChildren(...others.slice(0, SHOWN_BELOW).flatMap(({ row }) => (row ? cardOf(row, root) : [])));
    belowSection.hidden = others.length === 0;
    const rest = shown.filter(({ element, path }) => element.matches(".entries > *") || (path && !filled.has(path)));
    return cards.size + others.length + rest.length;
  };
}
