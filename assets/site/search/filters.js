// The search page's filters. Values of one facet widen the choice, and facets narrow each other.

const CHOICES_PER_FACET = 60;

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
    // A value's count is what choosing it would give, so its own facet does not count against it.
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

/** @param {HTMLElement} finder @param {SearchFilter} filter @param {Uint32Array | undefined} counts */
export function fieldsetOf(finder, { key, label, values, names, chosen }, counts) {
  const { part, fromTemplate } = window.codeshelf;
  const fieldset = fromTemplate(finder, "template.facet");
  part(fieldset, "legend").textContent = label;
  const ranked = [...values, ...[...chosen].filter((value) => !values.includes(value))]
    .map((value, at) => ({ value, name: names?.[at] || value, count: counts?.[at] ?? 0 }))
    .filter(({ value, count }) => count > 0 || chosen.has(value))
    .sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
  for (const { value, name, count } of ranked.filter(({ value }, at) => at < CHOICES_PER_FACET || chosen.has(value))) {
    const choice = fromTemplate(finder, "template.choice");
    Object.assign(part(choice, "input"), { name: key, value, checked: chosen.has(value) });
    part(choice, "span").textContent = name;
    part(choice, "small").textContent = String(count);
    part(fieldset, "div").append(choice);
  }
  fieldset.hidden = ranked.length === 0;
  return fieldset;
}
