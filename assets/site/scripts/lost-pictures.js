// A card's picture on another host may be gone, or the visitor offline. The card then does without.
addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLImageElement && target.matches(".thumbnail")) target.remove();
  },
  { capture: true },
);
