// search.html: results and filters, both kept in the address.

import { followInput } from "./box.js";
import { fieldsetOf, sift } from "./filters.js";
import { elementOf, notesOn, wordingOf } from "./notes.js";
import { answerTo } from "./rank.js";
import { resultOf } from "./results.js";

const RESULTS_AT_A_TIME = 20;
/** Each result may need a file, so those on the first screen do not wait for the rest. */
const FIRST_RESULTS = 6;

/** @param {SearchIndex} index @param {HTMLFormElement} form @param {HTMLElement} finder */
export async function startFinder(index, form, finder) {
  const { part } = window.codeshelf;
  const input = /** @type {HTMLInputElement} */ (part(form, "input"));
  const [fieldsets, results, status, more] = [
    part(finder, ".filters > div"),
    part(finder, ".results"),
    part(finder, "[role=status]"),
    part(finder, ".more"),
  ];
  const root = form.dataset["root"] ?? "";
  const notes = elementOf("span", "notes");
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
    const whole = sift(answer.items.slice(0, answer.whole), filters);
    const near = sift(answer.items.slice(answer.whole), filters);
    const kept = [...whole.kept, ...near.kept];
    const { counts } = answer.whole > 0 ? whole : near;

    /** @param {number} from @param {number} to */
    async function list(from, to) {
      const made = await Promise.all(kept.slice(from, to).map((item) => resultOf(index, finder, root, answer, item)));
      const elements = made.flat().map(({ element, quote }) => (quoting.set(element, quote), element));
      made[whole.kept.length - from]?.[0]?.element.prepend(
        elementOf("div", "near-misses", wordingOf(index, "nearMisses")),
      );
      if (!isLatest()) return;
      if (from === 0) {
        inSight.disconnect();
        results.replaceChildren();
        const count = whole.kept.length;
        const counted = status.dataset[["none", "one"][count] ?? "many"]?.replace("{count}", String(count)) ?? "";
        notes.textContent = notesOn(index, answer);
        status.replaceChildren(count === 0 && kept.length > 0 ? wordingOf(index, "onlyNearMisses") : counted, notes);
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
