// Starts the presentation. reveal.js is bundled above this code.
(() => {
  const root = document.documentElement;
  root.classList.add("scripted");

  const { Reveal, RevealNotes } =
    /** @type {{ Reveal: import("reveal.js").RevealApi, RevealNotes: import("reveal.js").RevealPluginFactory }} */ (
      /** @type {unknown} */ (window)
    );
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
  });
})();
