// The places that the subject index leads to.

import type { Document } from "../../parse/prose/document.ts";
import type { Subject } from "./parse.ts";
import type { Item, Site } from "../../model/types.ts";

export type Place = Subject & { item: Item };

/** What `inspect` found. */
export function subjectsIn(document: Document | undefined): Subject[] {
  return (document?.found?.["subjectIndex"] ?? []) as Subject[];
}

/** The subjects marked in listed pages, in reading order. */
export function placesOf({ categories, sourcePages }: Site): Place[] {
  const places: Place[] = [];
  const add = (item: Item, document: Document | undefined): void => {
    for (const place of document?.isBorrowed ? [] : subjectsIn(document)) places.push({ ...place, item });
  };
  for (const category of categories.values()) {
    if (category.settings.index) add(category, category.intro);
    for (const page of category.pages) add(page, page.document);
    if (sourcePages) for (const resource of category.resources) add(resource, resource.readme);
  }
  return places;
}
