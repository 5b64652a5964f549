// search.html: results and filters, both kept in the address.
/** @param {Search} search @param {HTMLFormElement} form @param {HTMLElement} finder */
window.codeshelf.startFinder = (search, form, finder) => {
  const { part, fromTemplate } = window.codeshelf;
  const RESULTS_AT_A_TIME = 30;
  const CHOICES_PER_FACET = 60;
  const input = /** @type {HTMLInputElement} */ (part(form, "input"));
  const [filters, results, status, more] = [
    part(finder, ".filters > div"),
    part(finder, ".results"),
    part(finder, "[role=status]"),
    part(finder, ".more"),
  ];
  const address = new URLSearchParams(location.search);
  const chosen = search.facets.map(({ key }) => new Set(address.getAll(key)));
  /** @type {SearchRow[]} */
  let matches = [];

  /** @param {SearchRow[]} rows Values of one facet widen the choice, and facets narrow each other. */
  function sift(rows) {
    const counts = chosen.map((values) => new Map([...values].map((value) => [value, 0])));
    const active = [...chosen.keys()].filter((at) => chosen[at]?.size);
    const kept = rows.filter((row) => {
      const values = row[5];
      const misses = active.filter((at) => !values[at]?.some((value) => chosen[at]?.has(value)));
      // A value's count is what choosing it would give, so its own facet does not count against it.
      counts.forEach((count, at) => {
        if (misses.length === 0 || (misses.length === 1 && misses[0] === at))
          for (const value of values[at] ?? []) count.set(value, (count.get(value) ?? 0) + 1);
      });
      return misses.length === 0;
    });
    return { kept, counts };
  }

  /** @param {SearchRow} row */
  function resultOf([title, url, description, path, , [systems = []]]) {
    const item = fromTemplate(finder, "template.result");
    Object.assign(part(item, "a"), { href: (form.dataset["root"] ?? "") + url, textContent: title });
    part(item, "span").textContent = path;
    part(item, "p").textContent = description;
    for (const system of systems) {
      const badge = Object.assign(fromTemplate(finder, "template.system"), { textContent: system });
      badge.dataset["os"] = system;
      part(item, ".byline").append(badge);
    }
    return item;
  }

  /** @param {SearchFacet} facet @param {Map<string, number>} counts @param {Set<string>} wanted */
  function fieldsetOf({ key, label, names = {} }, counts, wanted) {
    const fieldset = fromTemplate(finder, "template.facet");
    part(fieldset, "legend").textContent = label;
    const ranked = [...counts].sort(([a, x], [b, y]) => y - x || (a < b ? -1 : 1));
    for (const [value, count] of ranked.filter(([value], at) => at < CHOICES_PER_FACET || wanted.has(value))) {
      const choice = fromTemplate(finder, "template.choice");
      Object.assign(part(choice, "input"), { name: key, value, checked: wanted.has(value) });
      part(choice, "span").textContent = (Object.hasOwn(names, value) && names[value]) || value;
      part(choice, "small").textContent = String(count);
      part(fieldset, "div").append(choice);
    }
    fieldset.hidden = counts.size === 0;
    return fieldset;
  }

  function showMore() {
    results.append(
      ...matches.slice(results.children.length, results.children.length + RESULTS_AT_A_TIME).map(resultOf),
    );
    more.hidden = results.children.length >= matches.length;
  }

  function show() {
    const { kept, counts } = sift(search.find(input.value));
    matches = kept;
    results.replaceChildren();
    showMore();
    filters.replaceChildren(
      ...search.facets.map((facet, at) => fieldsetOf(facet, counts[at] ?? new Map(), chosen[at] ?? new Set())),
    );
    status.textContent =
      status.dataset[["none", "one"][kept.length] ?? "many"]?.replace("{count}", String(kept.length)) ?? "";
    const pairs = search.facets.flatMap(({ key }, at) => [...(chosen[at] ?? [])].map((value) => [key, value]));
    const query = String(new URLSearchParams([...(input.value ? [["q", input.value]] : []), ...pairs]));
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  filters.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    const values = chosen[search.facets.findIndex(({ key }) => key === target.name)];
    if (target.checked) values?.add(target.value);
    else values?.delete(target.value);
    show();
    [...filters.querySelectorAll("input")]
      .find((box) => box.name === target.name && box.value === target.value)
      ?.focus();
  });
  more.addEventListener("click", showMore);
  input.addEventListener("input", show);
  form.addEventListener("submit", (event) => event.preventDefault());
  show();
};
