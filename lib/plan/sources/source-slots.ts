// What the finish stage makes of a source's text: its listing and its definitions.

import { mapValues } from "../../core/collections.ts";
import { hashData } from "../../core/hash.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Sealed, sealed } from "../../core/sealed.ts";
import type { Category } from "../../model/types.ts";
import type { Context } from "../context.ts";
import { templateText } from "../find-template.ts";
import type { SourceMarkup } from "./types.ts";

const TEMPLATES: SourceMarkup["templates"] = {
  line: "line.html",
  fold: "listing-fold.html",
  include: "listing-include.html",
  symbol: "listing-symbol.html",
};

/**
 * Returns a function that is called with each source's size in turn, and says whether its listing still fits on the
 * page.
 */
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
