// Highlighting on this thread, within the budget and the time limit.

import type { TimeLimit } from "../core/problem.ts";
import { isAffordable } from "./budget.ts";
import { highlight } from "./grammars.js";

/** Shorter code is highlighted without a time limit, which would take longer to set up than the work. */
const ALWAYS_QUICK = 5000;

/** Gives HTML, or undefined for code that stays plain. */
export type Highlight = (code: string, language: string) => string | undefined;

export function highlighterWithin(limit: TimeLimit): (path: string) => Highlight {
  return (path) => (code, language) => {
    if (code.length <= ALWAYS_QUICK) return highlight(code, language);
    return isAffordable(code) ? limit(path, "highlighting", () => highlight(code, language)) : undefined;
  };
}
