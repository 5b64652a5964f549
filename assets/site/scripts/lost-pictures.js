// Removes a card's remote picture if it fails to load, as when it is gone or the visitor is offline.
addEventListener(
  "error",
  ({ target }) => {
    if (target instanceof HTMLImageElement && target.matches(".thumbnail")) target.remove();
  },
  { capture: true },
);
