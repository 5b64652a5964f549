// Makes Back return to the card or result that was clicked, whose place is kept in the history entry. The browser's own
// scroll offset is wrong for a list that a script fills, or whose cards are laid out lazily.
(() => {
  const LINKS = "main :is(.cards, .tiles, .results) a[href]";
  /** For this many milliseconds, pictures and quotes that load late may still move the link. */
  const SETTLING = 3000;

  /** @param {Element} link */
  const pageOf = (link) => link.getAttribute("href")?.replace(/[?#].*/, "");

  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest(LINKS) : null;
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || link.matches("[href^='#'], [download]")) return;
    // The entry's first link is its title, which is there before any quote has loaded.
    const title = link.closest(".card, li")?.querySelector("a") ?? link;
    const place = { link: pageOf(title), top: title.getBoundingClientRect().top };
    history.replaceState({ ...history.state, place }, "");
    history.scrollRestoration = "manual";
  });

  window.codeshelf.returnToPlace = () => {
    const { place, ...rest } = history.state ?? {};
    if (!place) return;
    history.replaceState(rest, "");
    history.scrollRestoration = "auto";
    const link = [...document.querySelectorAll(LINKS)].find(
      (each) => pageOf(each) === place.link && !each.closest("[hidden]"),
    );
    if (!(link instanceof HTMLElement)) return;
    const align = () => scrollBy(0, link.getBoundingClientRect().top - place.top);
    const observer = new ResizeObserver(align);
    link.focus({ preventScroll: true });
    align();
    observer.observe(document.body);
    setTimeout(() => observer.disconnect(), SETTLING);
    for (const type of ["wheel", "pointerdown", "keydown", "input"])
      addEventListener(type, () => observer.disconnect(), { once: true });
  };

  // A list that is still being filled calls `returnToPlace` itself when it is done.
  addEventListener("pageshow", ({ persisted }) => {
    if (persisted || !document.querySelector(".finder, .card-filter[aria-busy]")) window.codeshelf.returnToPlace?.();
  });
})();
