// highlight.js with only the grammars that are asked for, as loading all takes longer than a small site's code.
// JavaScript, since worker.js imports it.

import { createRequire } from "node:module";
import { Emitter } from "./emitter.js";

/** @typedef {import("highlight.js").HLJSApi} Library */

const load = createRequire(import.meta.url);

/** The grammars behind the usual aliases. Any other alias is looked for among all grammars. */
export const ALIASES = new Map(
  Object.entries({
    bash: "sh zsh",
    cpp: "c++",
    csharp: "cs",
    dos: "bat cmd",
    ini: "toml",
    javascript: "js",
    markdown: "md",
    plaintext: "text txt",
    powershell: "ps ps1 pwsh",
    python: "py",
    ruby: "rb",
    shell: "console",
    typescript: "ts",
    xml: "html",
    yaml: "yml",
  }).flatMap(([name, aliases]) => aliases.split(" ").map((alias) => [alias, name])),
);

/** @type {Library | undefined} */
let some;
/** @type {Map<string, boolean>} */
const selfContained = new Map();

function newLibrary() {
  const library = /** @type {Library} */ (load("highlight.js/lib/core")).newInstance();
  library.configure({ __emitter: Emitter });
  return library;
}

/**
 * The grammars that one embeds. An empty name stands for any of them.
 * @param {unknown} mode
 * @param {Set<unknown>} seen
 * @returns {string[]}
 */
function embeddedIn(mode, seen = new Set()) {
  if (typeof mode !== "object" || mode === null || seen.has(mode)) return [];
  seen.add(mode);
  const own = "subLanguage" in mode ? /** @type {string[]} */ ([mode.subLanguage].flat()) : undefined;
  return [
    ...(own?.length === 0 ? [""] : (own ?? [])),
    ...Object.values(mode).flatMap((each) => embeddedIn(each, seen)),
  ];
}

/**
 * Registers a grammar with all that it embeds, and says whether it could.
 * @param {Library} library
 * @param {string} name
 * @param {Set<string>} seen
 * @returns {boolean}
 */
function register(library, name, seen = new Set()) {
  if (seen.has(name)) return true;
  seen.add(name);
  if (!/^[a-z\d-]+$/.test(name)) return false;
  try {
    if (!library.listLanguages().includes(name))
      library.registerLanguage(name, load(`highlight.js/lib/languages/${name}`));
  } catch {
    return false;
  }
  return embeddedIn(library.getLanguage(name)).every((each) => register(library, each, seen));
}

/**
 * HTML, or undefined for a language that highlight.js does not know.
 * @param {string} code
 * @param {string} language
 */
export function highlight(code, language) {
  if (language === "") return undefined;
  const name = ALIASES.get(language.toLowerCase()) ?? language.toLowerCase();
  some ??= newLibrary();
  if (!selfContained.has(name)) selfContained.set(name, register(some, name));
  const library = selfContained.get(name) ? some : /** @type {Library} */ (load("highlight.js"));
  return library.getLanguage(name)
    ? library.highlight(code, { language: name, ignoreIllegals: true }).value
    : undefined;
}
