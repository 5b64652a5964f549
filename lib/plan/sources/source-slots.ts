// What the finish stage makes of a source's text: its listing and its definitions.

import { mapValues } from "../../core/collections.ts";
import { hashData } from "../../core/hash.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Sealed, sealed } from "../../core/sealed.ts";
import type { Category } from "../../model/types.ts";
import type { Context } from "../context.ts";
import { templateText } from "../find-template.ts";
import type { IncludeLink } from "./include-links.ts";

const TEMPLATES = {
  line: "line.html",
  fold: "listing-fold.html",
  include: "listing-include.html",
  symbol: "listing-symbol.html",
};

export type SourceMarkup = {
  templates: Record<keyof typeof TEMPLATES, string>;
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
  /** Fills nothing itself. It brings a source, and further templates, to a feature's `finishText`. */
  | (Source & { kind: "source"; templates: Record<string, string>; title?: string });

/** Asked for each of a page's sources in turn, it says whether the page shows that one. */
export function roomForListings(): (size: number) => boolean {
  let room: number = LIMITS.listingBytesPerPage;
  return (size) => {
    const fits = size <= Math.min(LIMITS.listingBytes, room);
    if (fits) room -= size;
    return fits;
  };
}

/** Sealed, so that a rebuild hashes it once for a category and not for each page. */
export function sourceMarkup(context: Context, category: Category): Sealed<SourceMarkup> {
  return context.shared(category, "source markup", () => {
    const { license = "", copy = "", copied = "", notShown = "" } = context.strings(category.settings);
    const templates = mapValues(TEMPLATES, (name) => templateText(context, name, category.path));
    const markup = { templates, strings: { license, copy, copied, notShown } } as SourceMarkup;
    return sealed(markup, hashData(markup));
  });
}
