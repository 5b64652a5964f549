// The best matches under the search box, as you type.

import { IN_HEAD } from "./findings.js";
import { marked } from "./marks.js";
import { correctionsIn, missingNote } from "./notes.js";
import { quotesOf } from "./quotes.js";
import { answerTo } from "./rank.js";
import { shardsOf } from "./shards.js";

const SUGGESTIONS = 8;
/** The full text is the largest download, so it waits for a pause in typing of this many milliseconds. */
const PAUSE = 120;

/**
 * Runs `show` for the latest input only, and never twice at once, so that a slow network loads nothing outdated.
 * @param {SearchIndex} index @param {HTMLElement} list It is marked busy meanwhile.
 * @param {(isLatest: () => boolean, pause: Promise<unknown>) => Promise<void>} show
 */
export async function followInput(index, list, show) {
  // The smallest index is loaded whole, and then answers within the keystroke.
  if (index.list.shards === 1)
    await Promise.all([
      shardsOf(index, "heads", 0),
      shardsOf(index, "terms", 0),
      ...index.items.map((_, item) => index.row(item)),
    ]);
  let [latest, running] = [0, Promise.resolve()];
  return (isTyped = false) => {
    const turn = ++latest;
    const isLatest = () => turn === latest;
    const pause = new Promise((resolve) => setTimeout(resolve, isTyped ? PAUSE : 0));
    list.setAttribute("aria-busy", "true");
    running = running
      .then(() => (isLatest() ? show(isLatest, pause) : undefined))
      .catch(reportError)
      .then(() => void (isLatest() && list.removeAttribute("aria-busy")));
  };
}

/** @param {SearchIndex} index @param {HTMLFormElement} form */
export async function startSuggestions(index, form) {
  const { part, fromTemplate } = window.codeshelf;
  const input = /** @type {HTMLInputElement} */ (part(form, "input"));
  const panel = part(form, ".suggestions");
  const status = part(panel, "[role=status]");
  const root = form.dataset["root"] ?? "";

  /** @param {SearchAnswer} answer @param {number} item @param {Promise<boolean>} stays */
  async function suggestionOf(answer, item, stays) {
    const row = await index.row(item);
    if (!row) return [];
    const [title, url, description, path] = row;
    const element = fromTemplate(form, "template");
    const [link, detail] = [part(element, "a"), part(element, "span")];
    link.setAttribute("href", root + url);
    link.append(...missingNote(index, answer, item));
    part(element, "strong").append(...marked(title, answer));
    const isMarked = (/** @type {string} */ text) => marked(text, answer).length > 1;
    const isByPath = !isMarked(`${title} ${description}`) && isMarked(path);
    detail.append(...marked(isByPath ? path : description || path, answer));
    // An item that matched only in its text links straight to that text.
    if (answer.patterns.length > 0 || answer.findings.every(({ held }) => held[item] !== IN_HEAD))
      void stays.then(async (isLatest) => {
        const [quote] = isLatest ? await quotesOf(index, answer, item, row) : [];
        if (!quote) return;
        link.setAttribute("href", root + quote.link);
        detail.classList.toggle("quoted-code", quote.line !== undefined);
        detail.replaceChildren(...marked(quote.text, answer));
      });
    return [element];
  }

  const update = await followInput(index, part(panel, "ol"), async (isLatest, pause) => {
    const answer = await answerTo(index, input.value);
    const items = isLatest() && input.value.trim() !== "" ? answer.items.slice(0, SUGGESTIONS) : [];
    const elements = await Promise.all(items.map((item) => suggestionOf(answer, item, pause.then(isLatest))));
    if (!isLatest()) return;
    part(panel, "ol").replaceChildren(...elements.flat());
    status.textContent = items.length > 0 ? correctionsIn(index, answer).join(" ") : (status.dataset["none"] ?? "");
    panel.hidden = input.value.trim() === "" || isDismissed;
  });

  let isDismissed = false;
  function show(isTyped = false) {
    isDismissed = false;
    update(isTyped);
  }
  function dismiss() {
    panel.hidden = isDismissed = true;
  }

  input.addEventListener("input", () => show(true));
  input.addEventListener("focus", () => panel.hidden && show());
  form.addEventListener("keydown", (event) => {
    const stops = [input, ...panel.querySelectorAll("a")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) stops.at((stops.findIndex((stop) => stop === document.activeElement) + step) % stops.length)?.focus();
    else if (event.key === "Escape" && !panel.hidden) {
      input.focus();
      dismiss();
    } else return;
    event.preventDefault();
  });
  for (const type of ["pointerdown", "focusin"])
    addEventListener(type, ({ target }) => (target instanceof Node && form.contains(target)) || dismiss());
  if (document.activeElement === input) show();
}
