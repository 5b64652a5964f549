// The places that the index of terms leads to.

import type { Document } from "../parse/prose/document.ts";
import type { TermPlace } from "../parse/terms.ts";
import type { Item, Site } from "./types.ts";

export type Place = TermPlace & { item: Item };

/** Of the pages that are in lists, in reading order. */
export function termPlacesOf({ categories, sourcePages }: Site): Place[] {
  const places: Place[] = [];
  const add = (item: Item, document: Document | undefined): void => {
    for (const place of document?.terms ?? []) places.push({ ...place, item });
  };
  for (const category of categories.values()) {
    if (category.settings.index) add(category, category.intro);
    for (const page of category.pages) add(page, page.document);
    if (sourcePages) for (const resource of category.resources) add(resource, resource.readme);
  }
  return places;
}
