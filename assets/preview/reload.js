// In the preview only: reloads the page after a build, and shows a failed build's errors.
(() => {
  const build = document.currentScript?.dataset["build"];
  const panel = /** @type {HTMLElement} */ (document.getElementById("codeshelf.errors"));
  /** @type {EventSource | undefined} */
  let events;

  // Browsers allow six connections to a host, so a tab out of sight gives its own back.
  function connect() {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("/.codeshelf/events");
    events.onmessage = (/** @type {MessageEvent<string>} */ { data }) => {
      const state = /** @type {{ build: string, errors: string[] }} */ (JSON.parse(data));
      if (state.build !== build) location.reload();
      panel.textContent = state.errors.join("\n");
      panel.hidden = state.errors.length === 0;
    };
  }
  document.addEventListener("visibilitychange", connect);
  connect();
})();
