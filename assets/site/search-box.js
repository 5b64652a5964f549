// The best matches under the search box, as you type.
/** @param {Search} search @param {HTMLFormElement} form */
window.codeshelf.startSuggestions = (search, form) => {
  const { part, fromTemplate } = window.codeshelf;
  const input = /** @type {HTMLInputElement} */ (part(form, "input"));
  const panel = part(form, ".suggestions");
  const status = part(panel, "[role=status]");

  /** @param {SearchRow} row */
  function suggestionOf([title, url, description, path]) {
    const item = fromTemplate(form, "template");
    part(item, "a").setAttribute("href", (form.dataset["root"] ?? "") + url);
    part(item, "strong").textContent = title;
    part(item, "span").textContent = description || path;
    return item;
  }

  function show() {
    panel.hidden = input.value.trim() === "";
    const rows = panel.hidden ? [] : search.find(input.value).slice(0, 8);
    part(panel, "ol").replaceChildren(...rows.map(suggestionOf));
    status.textContent = rows.length > 0 ? "" : (status.dataset["none"] ?? "");
  }

  input.addEventListener("input", show);
  input.addEventListener("focus", show);
  form.addEventListener("keydown", (event) => {
    const stops = [input, ...panel.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((stops.findIndex((stop) => stop === document.activeElement) + step) % stops.length)?.focus();
    else if (event.key === "Escape" && !panel.hidden) {
      input.focus();
      panel.hidden = true;
    } else return;
    event.preventDefault();
  });
  for (const type of ["pointerdown", "focusin"]) {
    addEventListener(type, ({ target }) => (panel.hidden ||= !(target instanceof Node && form.contains(target))));
  }
  if (document.activeElement === input) show();
};
