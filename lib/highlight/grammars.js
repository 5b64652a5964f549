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

/** @type {import("highlight.js").ModeCallback} */
const rememberMark = (match, { data }) => {
  data["mark"] = match[1];
};

/** @type {import("highlight.js").ModeCallback} */
const demandMark = (match, response) => {
  if (response.data["mark"] !== match[1]) response.ignoreMatch();
};

/**
 * highlight.js knows only an unquoted here-document, so an apostrophe in `<<'EOF'` would open a string.
 * @type {import("highlight.js").Mode}
 */
const HERE_DOCUMENT = {
  className: "string",
  begin: /<<-? ?["'\\]?([A-Za-z_][\w-]*)["']?/,
  end: /^\t*([A-Za-z_][\w-]*)$/,
  "on:begin": rememberMark,
  "on:end": demandMark,
};

/**
 * @param {string} name
 * @returns {import("highlight.js").LanguageFn}
 */
function grammarOf(name) {
  const grammar = /** @type {import("highlight.js").LanguageFn} */ (load(`highlight.js/lib/languages/${name}`));
  if (name !== "bash") return grammar;
  return (library) => {
    const bash = grammar(library);
    // `<<<` and the shift in `((a << b))` do not start a here-document.
    return {
      ...bash,
      contains: [{ begin: /<<<|\(\([^()\n]{0,80}<</ }, { ...HERE_DOCUMENT }, ...(bash.contains ?? [])],
    };
  };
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
    if (!library.listLanguages().includes(name)) library.registerLanguage(name, grammarOf(name));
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
