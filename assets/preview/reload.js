// In the preview only: reloads the page after a build, and shows a failed build's errors.
(() => {
  const build = document.currentScript?.dataset["build"];
  const panel = /** @type {HTMLElement} */ (document.getElementById("codeshelf.errors"));
  /** @type {EventSource | undefined} */
  let events;

  const notices = document.getElementById("codeshelf.notices");
  notices?.querySelector("button")?.addEventListener("click", () => notices.remove());

  // An editor that saves by renaming leaves the page missing or empty for a moment, and the browser then loses the
  // scroll position. So we restore it after each reload, until the reader scrolls.
  const key = `codeshelf.scroll ${location.pathname}`;
  const wanted = sessionStorage.getItem(key);
  sessionStorage.removeItem(key);
  /** @type {number | undefined} */
  let reached;
  addEventListener("load", () => {
    if (wanted !== null) scrollTo({ top: Number(wanted), behavior: "instant" });
    reached = scrollY;
  });

  const handBack = () => (history.scrollRestoration = "auto");
  addEventListener("pagehide", handBack);

  function reload() {
    removeEventListener("pagehide", handBack);
    const hasScrolled = reached !== undefined && reached !== scrollY;
    sessionStorage.setItem(key, wanted === null || hasScrolled ? String(scrollY) : wanted);
    // Otherwise the browser's own scroll restoration would override ours.
    history.scrollRestoration = "manual";
    location.reload();
  }

  // Browsers allow six connections to a host, so a hidden tab closes its own.
  function connect() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/.codeshelf/events");
    events.onmessage = (/** @type {MessageEvent<string>} */ { data }) => {
      const state = /** @type {{ build: string, errors: string[] }} */ (JSON.parse(data));
      if (state.build !== build) reload();
      panel.textContent = state.errors.join("\n");
      panel.hidden = state.errors.length === 0;
    };
  }
  document.addEventListener("visibilitychange", connect);
  connect();
})();
