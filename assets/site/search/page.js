// search.html: results and filters, both kept in the address.

import { followInput } from "./box.js";
import { fieldsetOf, sift } from "./filters.js";
import { marked } from "./marks.js";
import { quotesOf } from "./quotes.js";
import { answerTo } from "./rank.js";

const RESULTS_AT_A_TIME = 20;
/** Each result may need a file, so those on the first screen do not wait for the rest. */
const FIRST_RESULTS = 6;

// Its elements are made here, as a site may have its own copy of search.html, with no template for them.
/** @param {SearchQuote[]} quotes @param {string} url @param {SearchAnswer} answer */
function quoteList(quotes, url, answer) {
  const list = Object.assign(document.createElement("div"), { className: "quotes" });
  for (const { text, fragment, line, name } of quotes.toSorted((a, b) =>
    a.name === b.name ? (a.line ?? 0) - (b.line ?? 0) : 0,
  )) {
    const link = Object.assign(document.createElement("a"), { href: url + fragment });
    const quoted = document.createElement(line === undefined ? "span" : "code");
    quoted.append(...marked(text, answer));
    const place = [name, line].filter(Boolean).join(":");
    if (place) link.append(Object.assign(document.createElement("small"), { textContent: place }), " ");
    link.append(quoted);
    link.dir = line === undefined ? "auto" : "ltr";
    list.append(link);
  }
  return list;
}

/** @param {SearchIndex} index @param {HTMLFormElement} form @param {HTMLElement} finder */
export async function startFinder(index, form, finder) {
  const { part, fromTemplate } = window.codeshelf;
  const input = /** @type {HTMLInputElement} */ (part(form, "input"));
  const [fieldsets, results, status, more] = [
    part(finder, ".filters > div"),
    part(finder, ".results"),
    part(finder, "[role=status]"),
    part(finder, ".more"),
  ];
  form.addEventListener("submit", (event) => event.preventDefault());
  // The first query's shards load beside the filters.
  void answerTo(index, input.value);
  const address = new URLSearchParams(location.search);
  const filters = (await index.facets()).map((facet) => ({ ...facet, chosen: new Set(address.getAll(facet.key)) }));
  let wanted = RESULTS_AT_A_TIME;

  /** @type {WeakMap<Element, () => Promise<void>>} */
  const quoting = new WeakMap();
  const inSight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      inSight.unobserve(target);
      void quoting.get(target)?.();
    }
  });

  /** @param {SearchAnswer} answer @param {number} item */
  async function resultOf(answer, item) {
    const row = await index.row(item);
    if (!row) return [];
    const [title, path, description, source, systems] = row;
    const url = (form.dataset["root"] ?? "") + path;
    const element = fromTemplate(finder, "template.result");
    Object.assign(part(element, "a"), { href: url }).append(...marked(title, answer));
    part(element, "span").append(...marked(source, answer));
    part(element, "p").append(...marked(description, answer));
    for (const system of systems) {
      const badge = Object.assign(fromTemplate(finder, "template.system"), { textContent: system });
      badge.dataset["os"] = system;
      part(element, ".byline").append(badge);
    }
    quoting.set(element, async () => {
      const quotes = await quotesOf(index, answer, item, row);
      if (quotes.length > 0) element.append(quoteList(quotes, url, answer));
    });
    return [element];
  }

  /** @param {Uint32Array[]} counts The box that was ticked keeps the focus. */
  function showFilters(counts) {
    const focused = document.activeElement;
    const ticked = focused instanceof HTMLInputElement && fieldsets.contains(focused) ? focused : undefined;
    fieldsets.replaceChildren(...filters.map((filter, at) => fieldsetOf(finder, filter, counts[at])));
    if (ticked)
      [...fieldsets.querySelectorAll("input")]
        .find((box) => box.name === ticked.name && box.value === ticked.value)
        ?.focus();
  }

  const update = await followInput(index, results, async (isLatest, pause) => {
    const answer = await answerTo(index, input.value);
    if (!isLatest()) return;
    const { kept, counts } = sift(answer.items, filters);

    /** @param {number} from @param {number} to */
    async function list(from, to) {
      const elements = (await Promise.all(kept.slice(from, to).map((item) => resultOf(answer, item)))).flat();
      if (!isLatest()) return;
      if (from === 0) {
        inSight.disconnect();
        results.replaceChildren();
        status.textContent =
          status.dataset[["none", "one"][kept.length] ?? "many"]?.replace("{count}", String(kept.length)) ?? "";
      }
      results.append(...elements);
      more.hidden = wanted >= kept.length;
      void pause.then(() => elements.forEach((element) => element.isConnected && inSight.observe(element)));
    }

    if (wanted > RESULTS_AT_A_TIME) return list(wanted - RESULTS_AT_A_TIME, wanted);
    await list(0, FIRST_RESULTS);
    await new Promise((resolve) => setTimeout(resolve));
    if (isLatest()) await list(FIRST_RESULTS, wanted);
    if (isLatest()) showFilters(counts);
  });

  function show(isTyped = false) {
    wanted = RESULTS_AT_A_TIME;
    const pairs = filters.flatMap(({ key, chosen }) => [...chosen].map((value) => [key, value]));
    const query = String(new URLSearchParams([...(input.value ? [["q", input.value]] : []), ...pairs]));
    update(isTyped);
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  fieldsets.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    const chosen = filters.find(({ key }) => key === target.name)?.chosen;
    if (target.checked) chosen?.add(target.value);
    else chosen?.delete(target.value);
    target.focus();
    show();
  });
  more.addEventListener("click", () => {
    if (results.hasAttribute("aria-busy")) return;
    wanted += RESULTS_AT_A_TIME;
    update();
  });
  input.addEventListener("input", () => show(true));
  show();
}
