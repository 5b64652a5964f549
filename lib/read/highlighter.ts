// highlight.js, loaded on first use. All grammars load together, since some embed others.

import type { HLJSApi } from "highlight.js";
import { requireDependency } from "./package.ts";

let library: HLJSApi | undefined;

/** HTML, or undefined for a language that highlight.js does not know. */
export function highlight(code: string, language: string): string | undefined {
  if (language === "") return undefined;
  library ??= requireDependency("highlight.js") as HLJSApi;
  return library.getLanguage(language) ? library.highlight(code, { language, ignoreIllegals: true }).value : undefined;
}
