// Filters and sorts the cards on the page. The address keeps the choice, so that Back and a shared link restore it.
addEventListener("DOMContentLoaded", () => {
  /** @type {HTMLElement | null} */
  const bar = document.querySelector(".card-filter");
  if (!bar) return;
  // The bar filters the tiles too, so it goes above the first list.
  const firstList = document.querySelector("main > section:has(> .tiles, > .cards)");
  const barPlace = document.createElement("div");
  (firstList ?? bar).before(barPlace);
  barPlace.after(bar);
  const list = document.getElementById("site.code")?.querySelector(".cards");
  const { part } = window.codeshelf;
  /** @type {HTMLInputElement} */
  const input = part(bar, "input");
  /** @type {HTMLSelectElement} */
  const select = part(bar, "select");
  const status = part(bar, "[role=status]");
  const cards = /** @type {HTMLElement[]} */ ([...(list?.children ?? [])]);
  const { compare } = new Intl.Collator(undefined, { numeric: true });

  /** @type {HTMLAnchorElement | null} */
  const onward = bar.querySelector("a");

  /** @type {ReturnType<SearchScript["openSieve"]> | undefined} */
  let sieve;
  const loadSieve = () => (sieve ??= window.codeshelf.loadSearch().then((script) => script.openSieve()));

  async function filter() {
    const text = input.value;
    const isLatest = () => input.value === text;
    bar?.setAttribute("aria-busy", "true");
    const count = await (await loadSieve())(text, isLatest);
    if (!isLatest()) return;
    const message = status.dataset[["none", "one"][count] ?? "many"] ?? "";
    status.textContent = text.trim() ? message.replace("{count}", String(count)) : "";
    if (onward) {
      const address = new URL(onward.href);
      address.searchParams.set("q", text);
      onward.href = address.href;
    }
    bar?.removeAttribute("aria-busy");
  }

  /** Scrolls up to the list's start. The bar is sticky, so a list that got shorter could end above the viewport. */
  function showStart() {
    const passed = (bar?.getBoundingClientRect().top ?? 0) - barPlace.getBoundingClientRect().top;
    if (passed > 48) scrollBy(0, -passed);
  }

  /** @type {Record<string, (card: Element) => string | null | undefined>} */
  const KEYS = {
    name: (card) => (card.querySelector("h3") ?? card).textContent,
    updated: (card) => card.querySelector("time")?.dateTime,
    author: (card) => card.querySelector(".credit")?.textContent,
  };

  function sort() {
    const keyOf = KEYS[select.value.replace("-", "")];
    const sign = ["-name", "updated"].includes(select.value) ? -1 : 1;
    const rows = cards.map((card) => ({ card, key: keyOf?.(card) ?? "" }));
    rows.sort((a, b) => Number(!a.key) - Number(!b.key) || sign * compare(a.key, b.key));
    for (const { card } of rows) list?.append(card);
  }

  function remember() {
    const address = new URL(location.href);
    for (const [name, { value }] of Object.entries({ filter: input, sort: select })) {
      if (value) address.searchParams.set(name, value);
      else address.searchParams.delete(name);
    }
    history.replaceState(null, "", address);
  }

  // An order is offered only where it would change something.
  for (const option of [...select.options]) {
    const keyOf = KEYS[option.value];
    const first = cards[0] && keyOf?.(cards[0]);
    if (keyOf && cards.every((card) => keyOf(card) === first)) option.remove();
  }

  const asked = new URLSearchParams(location.search);
  input.value = asked.get("filter") ?? "";
  select.selectedIndex = Math.max(
    0,
    [...select.options].findIndex(({ value }) => value === asked.get("sort")),
  );
  select.hidden = cards.length < 2;
  if (select.value) sort();
  if (input.value) void filter().then(window.codeshelf.returnToPlace);
  input.addEventListener("focus", loadSieve);
  input.addEventListener("input", () => (showStart(), filter()));
  select.addEventListener("change", () => (showStart(), sort()));
  bar.addEventListener("input", remember);
});
