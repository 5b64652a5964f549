// The conveniences on every page. Each page works without them.
(() => {
  const assets = /** @type {HTMLScriptElement} */ (document.currentScript).src.replace(/[^/]*$/, "");
  const root = document.documentElement;
  root.classList.add("scripted");

  /** @type {Promise<SearchScript> | undefined} */
  let search;

  window.codeshelf = {
    root: new URL("../..", assets).href,
    loadScript,
    loadSearch: () =>
      (search ??= loadScript("search.js").then(() => /** @type {SearchScript} */ (window.codeshelf.search))),
    part: (parent, selector) => /** @type {never} */ (parent.querySelector(selector)),
    fromTemplate: (parent, selector) =>
      /** @type {HTMLElement} */ (
        /** @type {HTMLTemplateElement} */ (parent.querySelector(selector)).content.children[0]?.cloneNode(true)
      ),
  };

  /** @param {string} name */
  function loadScript(name) {
    return new Promise((resolve, reject) => {
      document.head.append(
        Object.assign(document.createElement("script"), { src: assets + name, onload: resolve, onerror: reject }),
      );
    });
  }

  /** @param {HTMLFormElement} form The index and its code load on first use. */
  function prepareSearch(form) {
    const input = window.codeshelf.part(form, "input");
    /** @type {HTMLElement | null} */
    const finder = document.querySelector(".finder");
    const start = () => window.codeshelf.loadSearch().then((script) => script.start(form, finder));
    if (finder) {
      /** @type {HTMLInputElement} */ (input).value = new URLSearchParams(location.search).get("q") ?? "";
      void start();
    } else if (document.activeElement === input) void start();
    else input.addEventListener("focus", () => void start(), { once: true });
    addEventListener("keydown", (event) => {
      const typing =
        event.target instanceof HTMLElement &&
        event.target.matches("input:not([type=checkbox]), textarea, select, [contenteditable]");
      if (event.key !== "/" || typing || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      input.focus();
    });
  }

  function fitSidebar() {
    const isNarrow = matchMedia("(max-width: 50rem)").matches;
    for (const details of document.querySelectorAll(".sidebar details, .filters"))
      details.toggleAttribute("open", !isNarrow);
    const sidebar = document.querySelector(".sidebar");
    const current = sidebar?.querySelector("[aria-current]");
    if (sidebar && current instanceof HTMLElement && !isNarrow)
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
  }

  addEventListener("DOMContentLoaded", () => {
    /** @type {HTMLFormElement | null} */
    const form = document.querySelector("form.search");
    if (form) prepareSearch(form);
    fitSidebar();
  });
  matchMedia("(max-width: 50rem)").addEventListener("change", fitSidebar);
})();

// @import "scripts/card-filter.js";
// @import "scripts/copy.js";
// @import "scripts/lines.js";
// @import "scripts/lost-pictures.js";
// @import "scripts/save.js";
// @import "scripts/theme.js";
// @import "scripts/theme-pictures.js";
// @import "scripts/way-back.js";
