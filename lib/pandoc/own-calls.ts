// Which pages get a pandoc call of their own, with `--metadata-file`, and which share a batch.
//
// Both ways give the same bytes. A call for each page is the simpler one, so it is used wherever it is cheap.

import type { Engine } from "./call.ts";

/** What the choice is made from. It uses counts and no clock, so that a site is always built in the same way. */
export type SiteCounts = {
  /** All pages that pandoc renders. */
  pages: number;
  /** The output paths of the categories, each of which shows a README and its cards. */
  categories: string[];
  cards: number;
};

const BUDGET_MS = 1000;

/** Measured on two cores. Two native calls run at once, and the bundled pandoc takes one at a time. */
const COST_MS = { native: { call: 40, card: 1 }, bundled: { call: 130, card: 3 } };

/**
 * Tells by its path whether a page gets its own call: every page if that fits into the budget, else the categories
 * if they do. `batch` overrules this either way.
 */
export function ownCallTest(
  { pages, categories, cards }: SiteCounts,
  kind: Engine["kind"],
  batch: boolean | undefined,
): (path: string) => boolean {
  if (batch !== undefined) return () => !batch;
  const fits = (calls: number): boolean => calls * COST_MS[kind].call + cards * COST_MS[kind].card <= BUDGET_MS;
  if (fits(pages)) return () => true;
  const chosen = new Set(fits(categories.length) ? categories : []);
  return (path) => chosen.has(path);
}
