// Reads what a page's slots are filled from, since the finish stage reads nothing itself.

import { match, P } from "ts-pattern";
import { memoize } from "../core/collections.ts";
import { unsealed } from "../core/sealed.ts";
import type { Slot } from "../plan/types.ts";
import { readBundle } from "../read/bundles.ts";

export type Readers = { readSource(path: string): string; readPage(path: string): string };

/** For a page that shows no sources and carries no other pages, or whose slots nobody will see. */
export const NO_READERS: Readers = { readSource: () => "", readPage: () => "" };

export function slotTexts(slots: Slot[], readers: Readers): Map<Slot, string> {
  const readSource = memoize((path: string) => readers.readSource(path));
  const textOf = (slot: Slot): string =>
    match(slot)
      .with({ kind: P.union("listing", "symbols", "source") }, ({ path }) => readSource(path))
      .with({ kind: P.union("content", "converted") }, ({ page }) => readers.readPage(page))
      .with({ kind: "bundle" }, ({ bundle }) => readBundle(bundle))
      .with({ kind: "text" }, ({ text }) => unsealed(text))
      .with({ kind: P.union("toc", "heading", "verbatim") }, () => "")
      .exhaustive();
  return new Map(slots.map((slot) => [slot, textOf(slot)]));
}
