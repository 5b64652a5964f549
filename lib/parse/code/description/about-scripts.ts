// Reads what pages say about scripts. This is slow for long pages, so it is skipped in a site without code.

import { remember } from "../../../core/collections.ts";
import { hashWithSeals } from "../../../core/sealed.ts";
import type { Entry } from "../../entry.ts";
import { aboutInPage } from "./about.ts";

/** May give what an earlier build computed under the same key. */
type Computed = <Value>(key: string, compute: () => Value) => Value;

/** While watching, an unchanged file keeps its entry. */
const known = new WeakMap<Entry, Entry>();

export function withAbout(entries: Entry[], computed: Computed = (_key, compute) => compute()): Entry[] {
  if (!entries.some(({ code }) => code)) return entries;
  return entries.map((entry) => {
    const { document, introduces } = entry;
    if (!document || introduces !== undefined) return entry;
    return remember(known, entry, () => {
      const about = computed(`about ${hashWithSeals(document)}`, () => aboutInPage(document) ?? null);
      return about ? { ...entry, about } : entry;
    });
  });
}
