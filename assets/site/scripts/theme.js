// The choice between light and dark.
(() => {
  const KEY = "codeshelf-theme";
  const root = document.documentElement;
  // Firefox gives each file on disk its own localStorage, but all of them the same cookies. Chromium gives them none.
  const usesCookie = location.protocol === "file:";

  function applyStored() {
    try {
      const cookie = usesCookie ? new RegExp(`${KEY}=(\\w+)`).exec(document.cookie)?.[1] : undefined;
      const theme = cookie ?? localStorage.getItem(KEY);
      if (theme) root.dataset["theme"] = theme;
    } catch {
      // Storage may be blocked, and the system's choice then holds.
    }
  }

  function toggle() {
    const isDark = (root.dataset["theme"] ?? (matchMedia("(prefers-color-scheme: dark)").matches && "dark")) === "dark";
    const theme = (root.dataset["theme"] = isDark ? "light" : "dark");
    try {
      if (usesCookie) document.cookie = `${KEY}=${theme}; path=/; max-age=31536000; samesite=strict`;
      localStorage.setItem(KEY, theme);
    } catch {
      // The choice then lasts for this page only.
    }
  }

  applyStored();
  // The back/forward cache may restore a page from before the theme was changed.
  addEventListener("pageshow", applyStored);
  addEventListener("storage", applyStored);
  addEventListener("click", ({ target }) => target instanceof HTMLElement && target.matches(".theme") && toggle());
})();
