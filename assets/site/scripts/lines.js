// Selects lines of a listing from the address: `#L3`, or a range `#L3-L7`, which is no element's id.
(() => {
  const NUMBER = ".listing code a:not(.include)";

  /** @param {string} hash */
  function rangeIn(hash) {
    const [, prefix, from, to = from] = /^#(.*?)L(\d+)(?:-L(\d+))?$/.exec(hash) ?? [];
    return prefix === undefined
      ? undefined
      : { prefix: decodeURIComponent(prefix), from: Number(from), to: Number(to) };
  }

  function markLines() {
    for (const line of document.querySelectorAll(".listing .chosen")) line.classList.remove("chosen");
    const { prefix = "", from = 1, to = 0 } = rangeIn(location.hash) ?? {};
    for (let number = from; number <= to; number++) {
      const line = document.getElementById(`${prefix}L${number}`);
      if (!line) break;
      line.classList.add("chosen");
    }
  }

  /** @type {number | undefined} The end of the range that stays while the other is moved. */
  let pivot;

  function showLines() {
    pivot = undefined;
    markLines();
    // The browser finds a single line by itself.
    if (location.hash.includes("-L")) document.querySelector(".listing .chosen")?.scrollIntoView();
  }

  /**
   * Changes the address without navigating, so the page stays where it is.
   * @param {HTMLAnchorElement} link
   * @param {boolean} extend
   */
  function choose(link, extend) {
    const [line, chosen] = [rangeIn(link.hash), rangeIn(location.hash)];
    if (!line) return;
    pivot = extend && chosen?.prefix === line.prefix ? (pivot ?? chosen.from) : line.from;
    const [from, to] = [Math.min(pivot, line.from), Math.max(pivot, line.from)];
    history.replaceState(history.state, "", `#${line.prefix}L${from}${from === to ? "" : `-L${to}`}`);
    markLines();
  }

  /** @param {Element} listing Its numbers, but for those in a closed fold. */
  function numbersIn(listing) {
    const folded = listing.querySelector(".fold:not(:has(:checked)) + .folded:not(:has(.chosen))");
    const links = /** @type {NodeListOf<HTMLAnchorElement>} */ (listing.querySelectorAll(NUMBER));
    return [...links].filter((link) => !folded?.contains(link));
  }

  /** @param {HTMLAnchorElement} link Tab stops at one number of each listing. */
  function makeStop(link) {
    for (const other of link.closest(".listing")?.querySelectorAll("code a[tabindex='0']") ?? [])
      other.setAttribute("tabindex", "-1");
    link.tabIndex = 0;
  }

  addEventListener("DOMContentLoaded", () => {
    showLines();
    for (const listing of document.querySelectorAll(".listing")) {
      const first = listing.querySelector(".chosen > a") ?? numbersIn(listing)[0];
      if (first instanceof HTMLAnchorElement) makeStop(first);
    }
  });
  addEventListener("hashchange", showLines);
  addEventListener("click", (event) => {
    const link = event.target;
    if (!(link instanceof HTMLAnchorElement && link.matches(NUMBER)) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // A touch screen has no Shift, so there a second tap ends the range and a third starts anew.
    const isSecondTap = matchMedia("(pointer: coarse)").matches && document.querySelectorAll(".chosen").length === 1;
    choose(link, event.shiftKey || isSecondTap);
    makeStop(link);
  });
  addEventListener("keydown", (event) => {
    const link = event.target;
    if (!(link instanceof HTMLAnchorElement && link.matches(NUMBER)) || event.ctrlKey || event.metaKey || event.altKey)
      return;
    const numbers = numbersIn(link.closest(".listing") ?? link);
    const at = numbers.indexOf(link);
    const next =
      numbers[{ ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: numbers.length - 1, Enter: at }[event.key] ?? -1];
    if (!next) return;
    event.preventDefault();
    if (event.shiftKey && next !== link && !link.closest(".chosen")) choose(link, false);
    if (event.shiftKey || event.key === "Enter") choose(next, event.shiftKey);
    makeStop(next);
    next.focus();
  });
})();
