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

  /** @type {Record<string, number>} The part of a slide's height by which each key scrolls it. */
  const SCROLL_KEYS = { ArrowDown: 0.2, ArrowUp: -0.2, PageDown: 0.8, PageUp: -0.8, " ": 0.8 };

  /** @param {KeyboardEvent} event Whether it scrolled a long slide. At the slide's end the key is reveal.js's again. */
  function scrolled({ key, shiftKey, altKey, ctrlKey, metaKey }) {
    const part = (SCROLL_KEYS[key] ?? 0) * (key === " " && shiftKey ? -1 : 1);
    if (part === 0 || altKey || ctrlKey || metaKey || Reveal.isOverview()) return false;
    const slide = Reveal.getCurrentSlide();
    // Reveal a hidden step that is in view before scrolling further.
    const step = part > 0 && slide.querySelector(".fragment:not(.visible)");
    if (step && step.getBoundingClientRect().top < slide.getBoundingClientRect().bottom) return false;
    const before = slide.scrollTop;
    slide.scrollTop += part * slide.clientHeight;
    // Ignore tiny moves: rounding can leave a pixel to scroll on a slide that fits.
    return Math.abs(slide.scrollTop - before) > 2;
  }

  void Reveal.initialize({
    keyboardCondition: (event) => !scrolled(event),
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
