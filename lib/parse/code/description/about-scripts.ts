// Reads what pages say about scripts. This is slow for long pages, so it is skipped in a site without code.

import { memoize } from "../../../core/collections.ts";
import { aboutInPage } from "./about.ts";
import type { Entry } from "../../entry.ts";

/** While watching, an unchanged file keeps its entry. */
const withOwnAbout = memoize((entry: Entry): Entry => {
  const about = entry.document && aboutInPage(entry.document);
  return about ? { ...entry, about } : entry;
}, new WeakMap());

export function withAbout(entries: Entry[]): Entry[] {
  if (!entries.some(({ code }) => code)) return entries;
  return entries.map((entry) => (entry.document && entry.introduces === undefined ? withOwnAbout(entry) : entry));
}
