// A <picture> follows the system's colour scheme. This makes it follow the theme button instead.
addEventListener("DOMContentLoaded", () => {
  const root = document.documentElement;
  const sources = [...document.querySelectorAll("source")]
    .filter(({ media }) => media.includes("prefers-color-scheme"))
    .map((source) => ({ source, written: source.media }));

  function follow() {
    const theme = root.dataset["theme"];
    if (!theme) return;
    for (const { source, written } of sources) {
      source.media = written.replace(/\(\s*prefers-color-scheme\s*:\s*(\w+)\s*\)/g, (_, scheme) =>
        scheme === theme ? "(min-width: 0px)" : "(max-width: 0px)",
      );
    }
  }
  follow();
  new MutationObserver(follow).observe(root, { attributeFilter: ["data-theme"] });
});
