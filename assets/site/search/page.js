// search.html: the query and the filters, both kept in the address.

import { followInput } from "./box.js";
import { chipsOf, fieldsetOf, sift } from "./filters.js";
import { elementOf, notesOn, wordingOf } from "./notes.js";
import { answerTo } from "./rank.js";
import { openResults } from "./results.js";

const RESULTS_AT_A_TIME = 20;
/** Each result may need a file, so those on the first screen do not wait for the rest. */
const FIRST_RESULTS = 6;

/** @param {HTMLInputElement} input @param {HTMLElement} list The arrow keys move between the box and the results. */
function followArrows(input, list) {
  list.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const at = [...list.children].findIndex((result) => result.contains(document.activeElement));
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    (at + step < 0 ? input : list.children[at + step]?.querySelector("a"))?.focus();
  });
}

/** @param {SearchIndex} index @param {HTMLFormElement} form @param {HTMLElement} finder */
export async function startFinder(index, form, finder) {
  const { part } = window.codeshelf;
  const input = /** @type {HTMLInputElement} */ (part(form, "input"));
  const [fieldsets, list, status, more] = [
    part(finder, ".filters > div"),
    part(finder, ".results"),
    part(finder, "[role=status]"),
    part(finder, ".more"),
  ];
  const chips = elementOf("div", "chips");
  status.before(chips);
  const results = openResults(index, finder, form.dataset["root"] ?? "");
  // The first query's shards load beside the filters.
  void answerTo(index, input.value);
  const address = new URLSearchParams(location.search);
  const filters = (await index.facets()).map((facet) => ({ ...facet, chosen: new Set(address.getAll(facet.key)) }));
  const facets = filters.map((filter) => fieldsetOf(index, finder, filter));
  fieldsets.replaceChildren(...facets.map(({ fieldset }) => fieldset));
  /**
   * After Back, show as many results as before.
   * @type {number}
   */
  let wanted = history.state?.wanted ?? RESULTS_AT_A_TIME;
  /** How many of those on the page belong to the present query. */
  let shown = 0;
  /** The result that gets the focus once it is there. @type {number | undefined} */
  let awaited;

  /** @param {SearchAnswer} answer @param {number} whole @param {number} near How many of each pass the filters. */
  function showSummary(answer, whole, near) {
    const counted = status.dataset[["none", "one"][whole] ?? "many"]?.replace("{count}", String(whole)) ?? "";
    const said = whole === 0 && near > 0 ? wordingOf(index, "onlyNearMisses") : counted;
    status.replaceChildren(said, elementOf("span", "notes", notesOn(index, answer)));
    const hidden = whole > 0 ? 0 : answer.whole || (near > 0 ? 0 : answer.items.length);
    chips.replaceChildren(...chipsOf(index, filters, hidden, () => ((awaited = 0), show())));
  }

  const update = await followInput(index, list, async (isLatest, pause) => {
    const answer = await answerTo(index, input.value);
    const whole = sift(answer.items.slice(0, answer.whole), filters);
    const near = sift(answer.items.slice(answer.whole), filters);
    const kept = [...whole.kept, ...near.kept];
    for (const to of shown === 0 ? [FIRST_RESULTS, wanted] : [wanted]) {
      if (!isLatest()) return;
      const elements = await results.make(answer, kept.slice(shown, to), near.kept[0]);
      if (!isLatest()) return;
      if (shown === 0) {
        results.clear();
        showSummary(answer, whole.kept.length, near.kept.length);
      }
      results.add(elements, pause);
      shown = to;
      more.hidden = wanted >= kept.length;
      await new Promise((resolve) => setTimeout(resolve));
    }
    if (!isLatest()) return;
    facets.forEach((facet, at) => facet.show((answer.whole > 0 ? whole : near).counts[at]));
    if (awaited !== undefined) (list.children[awaited]?.querySelector("a") ?? input).focus();
    awaited = undefined;
    window.codeshelf.returnToPlace?.();
  });

  function show(isTyped = false) {
    [wanted, shown] = [RESULTS_AT_A_TIME, 0];
    if (isTyped) awaited = undefined;
    const pairs = filters.flatMap(({ key, chosen }) => [...chosen].map((value) => [key, value]));
    const query = String(new URLSearchParams([...(input.value ? [["q", input.value]] : []), ...pairs]));
    update(isTyped);
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
  }

  /** @param {Event} event */
  function goToResults(event) {
    event.preventDefault();
    if (list.hasAttribute("aria-busy")) awaited = 0;
    else list.querySelector("a")?.focus();
  }

  fieldsets.addEventListener("change", ({ target }) => {
    if (!(target instanceof HTMLInputElement) || target.type !== "checkbox") return;
    const chosen = filters.find(({ key }) => key === target.name)?.chosen;
    if (target.checked) chosen?.add(target.value);
    else chosen?.delete(target.value);
    target.focus();
    show();
  });
  more.addEventListener("click", () => {
    if (list.hasAttribute("aria-busy")) return;
    awaited = wanted;
    wanted += RESULTS_AT_A_TIME;
    history.replaceState({ wanted }, "");
    update();
  });
  form.addEventListener("submit", goToResults);
  input.addEventListener("keydown", (event) => event.key === "ArrowDown" && !event.isComposing && goToResults(event));
  input.addEventListener("input", () => show(true));
  followArrows(input, list);
  update();
}
