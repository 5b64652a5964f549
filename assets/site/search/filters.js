// The search page's filters. Values of one facet are combined by OR, and different facets by AND.

import { fold } from "../../../lib/search/words.js";
import { elementOf, wordingOf } from "./notes.js";

/** A longer list gets a box to search it, and shows the rest on request. */
const CHOICES_AT_FIRST = 8;

/** @param {number[]} items @param {SearchFilter[]} filters @returns {{ kept: number[], counts: Uint32Array[] }} */
export function sift(items, filters) {
  const tallies = filters.map(({ sets, values, chosen, setOfItem }) => ({
    setOfItem,
    passes: chosen.size > 0 ? sets.map((set) => set.some((value) => chosen.has(values[value] ?? ""))) : undefined,
    bySet: new Uint32Array(sets.length),
  }));
  const active = tallies.filter(({ passes }) => passes);
  const kept = items.filter((item) => {
    const misses = active.filter(({ passes, setOfItem }) => !passes?.[setOfItem[item] ?? -1]);
    // A value's count is the number of results if it were chosen, so its own facet's selection is ignored.
    for (const { bySet, setOfItem } of misses.length === 0 ? tallies : misses.length === 1 ? misses : []) {
      const set = setOfItem[item] ?? 0;
      bySet[set] = (bySet[set] ?? 0) + 1;
    }
    return misses.length === 0;
  });
  const counts = filters.map(({ sets, values }, at) => {
    const byValue = new Uint32Array(values.length);
    tallies[at]?.bySet.forEach((count, set) => {
      for (const value of sets[set] ?? []) byValue[value] = (byValue[value] ?? 0) + count;
    });
    return byValue;
  });
  return { kept, counts };
}

/** @param {SearchFilter} filter @param {string} value */
const nameIn = ({ values, names }, value) => names?.[values.indexOf(value)] || value;

/** @param {string} className @param {string} text @param {() => void} act */
function buttonOf(className, text, act) {
  return Object.assign(elementOf("button", className, text), { type: "button", onclick: act });
}

/**
 * `show` takes the number of results for each value.
 * @param {SearchIndex} index @param {HTMLElement} finder @param {SearchFilter} filter
 * @returns {{ fieldset: HTMLElement, show(counts?: Uint32Array): void }}
 */
export function fieldsetOf(index, finder, { key, label, values, names, chosen }) {
  const { part, fromTemplate } = window.codeshelf;
  const fieldset = fromTemplate(finder, "template.facet");
  const list = part(fieldset, "div");
  const prompt = wordingOf(index, "findValue", { label });
  const box = Object.assign(elementOf("input", "find-value"), {
    type: "search",
    placeholder: prompt,
    ariaLabel: prompt,
  });
  let isWhole = false;
  const rest = buttonOf("all-values", "", () => {
    isWhole = true;
    draw();
    list.querySelectorAll("input")[CHOICES_AT_FIRST]?.focus();
  });
  /** @type {{ value: string, name: string, count: number }[]} */
  let ranked = [];

  function draw() {
    const typed = fold(box.value.trim());
    const fitting = typed ? ranked.filter(({ name }) => fold(name).includes(typed)) : ranked;
    const shown = fitting.filter(({ value }, at) => isWhole || at < CHOICES_AT_FIRST || chosen.has(value));
    const focused = list.querySelector("input:focus")?.getAttribute("value");
    list.replaceChildren();
    for (const { value, name, count } of shown) {
      const choice = list.appendChild(fromTemplate(finder, "template.choice"));
      const tick = Object.assign(part(choice, "input"), { name: key, value, checked: chosen.has(value) });
      part(choice, "span").textContent = name;
      part(choice, "small").textContent = String(count);
      if (value === focused) tick.focus();
    }
    box.hidden = ranked.length <= CHOICES_AT_FIRST && !typed;
    rest.hidden = shown.length === fitting.length;
    rest.textContent = wordingOf(index, "allValues", { count: fitting.length });
    fieldset.hidden = ranked.length === 0;
  }

  /** @param {Uint32Array} [counts] */
  function show(counts) {
    ranked = [...values, ...[...chosen].filter((value) => !values.includes(value))]
      .map((value, at) => ({ value, name: names?.[at] || value, count: counts?.[at] ?? 0 }))
      .filter(({ value, count }) => count > 0 || chosen.has(value))
      .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
    draw();
  }

  part(fieldset, "legend").textContent = label;
  list.before(box);
  list.after(rest);
  fieldset.hidden = true;
  box.addEventListener("input", draw);
  return { fieldset, show };
}

/**
 * A button to remove each chosen value. Where they hide all `unfiltered` results, another removes them all.
 * @param {SearchIndex} index @param {SearchFilter[]} filters @param {number} unfiltered @param {() => void} changed
 */
export function chipsOf(index, filters, unfiltered, changed) {
  const chips = filters.flatMap((filter) =>
    [...filter.chosen].map((value) => {
      const name = `${filter.label}: ${nameIn(filter, value)}`;
      const chip = buttonOf("chip", name, () => (filter.chosen.delete(value), changed()));
      return Object.assign(chip, { ariaLabel: wordingOf(index, "removeFilter", { name }) });
    }),
  );
  if (chips.length === 0 || unfiltered === 0) return chips;
  const dropAll = () => (filters.forEach(({ chosen }) => chosen.clear()), changed());
  return [...chips, buttonOf("button drop-filters", wordingOf(index, "dropFilters", { count: unfiltered }), dropAll)];
}
