// The slots that the finish stage fills from a source's text.

import type { Sealed } from "../../core/sealed.ts";

export type IncludeLink = { line: number; written: string; path: string; link: string };

export type SourceMarkup = {
  templates: Record<"line" | "fold" | "include" | "symbol", string>;
  strings: Record<"license" | "copy" | "copied" | "notShown", string>;
};

export type Source = {
  path: string;
  contents: Sealed<{ size: number }>;
  /** What the ids of its lines start with. */
  idPrefix: string;
  markup: Sealed<SourceMarkup>;
};

/** `language` is the highlighter's grammar, and for symbols the language's name. */
export type SourceSlot =
  | (Source & { kind: "listing"; language: string; includes: IncludeLink[] })
  | (Source & { kind: "symbols"; language: string })
  /** Produces no HTML itself. It passes a source and further templates to a feature's `finishText`. */
  | (Source & { kind: "source"; templates: Record<string, string>; title?: string });
