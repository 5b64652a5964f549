// How a feature takes part in the finish stage.

import type { ParentNode } from "domhandler";
import type { BodyRules, PlannedPage, Slot } from "../plan/types.ts";
import type { Highlighter } from "./blocks.ts";
import type { Body } from "./body.ts";
import type { Rewriter } from "./links.ts";

export type TextTools = {
  page: PlannedPage;
  rules: BodyRules;
  rewrite: Rewriter;
  /** `path` is the file to name if it takes too long. */
  highlighterFor(path: string): Highlighter;
  /** The sources that the page's slots name. */
  texts: Map<Slot, string>;
};

export type FinishHooks = {
  /** Changes the tree of a page's text before it is sanitised, while it still has its comments. */
  finishTree?(root: ParentNode, html: string): void;
  /** Wraps the finishing of every page's text. `finish` does the usual work, such as sanitising and rewriting links. */
  finishText?(html: string, tools: TextTools, finish: (html: string) => Body): Body;
  /** Changes the whole text of a file that a template made, once its slots are filled. */
  finishFile?(text: string, page: PlannedPage): string;
};
