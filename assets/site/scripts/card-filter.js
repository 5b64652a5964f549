// Filters and sorts the cards on the page. The address keeps the choice, so that Back and a shared link restore it.
addEventListener("DOMContentLoaded", () => {
  const bar = document.querySelector(".card-filter");
  const list = bar?.closest("section")?.querySelector(".cards");
  if (!bar || !list) return;
  const { part } = window.codeshelf;
  /** @type {HTMLInputElement} */
  const input = part(bar, "input");
  /** @type {HTMLSelectElement} */
  const select = part(bar, "select");
  const status = part(bar, "[role=status]");
  const cards = /** @type {HTMLElement[]} */ ([...list.children]);
  const { compare } = new Intl.Collator(undefined, { numeric: true });

  /** @param {string} text */
  const folded = (text) =>
    text
      .normalize("NFKD")
      .replace(/[\u0300-\u036f]/g, "")
      .toLowerCase();

  /** @param {Node} node Labels are left out, since every card has them. @returns {string} */
  const wordsIn = (node) => {
    if (!(node instanceof Element)) return node.textContent ?? "";
    if (node.matches("dt, summary, .anchor")) return "";
    return node.matches("h3") ? (node.textContent ?? "") : [...node.childNodes].map(wordsIn).join(" ");
  };

  /** @type {string[] | undefined} */
  let texts;

  function filter() {
    const words = folded(input.value).split(/\s+/).filter(Boolean);
    // The id holds the file's name.
    texts ??= cards.map((card) => folded(`${card.id.replace(/^card\./, "")} ${wordsIn(card)}`));
    for (const [at, card] of cards.entries()) card.hidden = !words.every((word) => texts?.[at]?.includes(word));
    const count = cards.filter((card) => !card.hidden).length;
    const message = status.dataset[count === 0 ? "none" : count === 1 ? "one" : "many"] ?? "";
    status.textContent = words.length > 0 ? message.replace("{count}", String(count)) : "";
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
  if (input.value) filter();
  if (select.value) sort();
  input.addEventListener("input", filter);
  select.addEventListener("change", sort);
  bar.addEventListener("input", remember);
});
