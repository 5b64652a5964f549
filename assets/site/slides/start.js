// Starts the presentation. reveal.js is bundled above this code.
(() => {
  const root = document.documentElement;
  root.classList.add("scripted");

  const { Reveal, RevealNotes } =
    /** @type {{ Reveal: import("reveal.js").RevealApi, RevealNotes: import("reveal.js").RevealPluginFactory }} */ (
      /** @type {unknown} */ (window)
    );

  /** A search result links to `?find=words`. */
  function showMatch() {
    /** @param {string | null} text Only its letters, as the index and the page differ in spaces and quotes. */
    const lettersOf = (text) => (text ?? "").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
    const wanted = lettersOf(new URLSearchParams(location.search).get("find"));
    if (!wanted) return;
    history.replaceState(null, "", location.pathname + location.hash);
    const at = Reveal.getSlides().findIndex((slide) => lettersOf(slide.textContent).includes(wanted));
    // With all of the slide's steps shown.
    if (at !== -1) Reveal.slide(at, 0, Reveal.getSlides()[at]?.querySelectorAll(".fragment").length);
  }

  void Reveal.initialize({
    width: 1120,
    height: 700,
    margin: 0.1,
    hash: true,
    slideNumber: "c/t",
    transition: matchMedia("(prefers-reduced-motion: reduce)").matches ? "none" : "fade",
    transitionSpeed: "fast",
    pdfSeparateFragments: false,
    // Turns off reveal.js's scroll view for phones, which cannot show a slide that is too long.
    scrollActivationWidth: 0,
    plugins: [RevealNotes],
  }).then(showMatch);
})();
