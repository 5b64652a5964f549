// How a feature takes part in the finish stage.

import type { BodyRules, PlannedPage } from "../plan/types.ts";
import type { Highlighter } from "./blocks.ts";
import type { Body } from "./body.ts";
import type { Rewriter } from "./links.ts";

export type TextTools = {
  page: PlannedPage;
  rules: BodyRules;
  rewrite: Rewriter;
  /** `path` is the file to name if it takes too long. */
  highlighterFor(path: string): Highlighter;
  readSource(path: string): string;
};

export type FinishHooks = {
  /** Wraps the finishing of every page's text. `finish` does the usual work, such as sanitising and rewriting links. */
  finishText?(html: string, tools: TextTools, finish: (html: string) => Body): Body;
};
