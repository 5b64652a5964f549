// The hash that an incremental build compares: everything in the plan that shapes a page.

import { remember } from "../core/collections.ts";
import { hashOf } from "../core/hash.ts";
import type { PlannedPage } from "./types.ts";

// Thousands of pages share these objects, so each is hashed once.
const SHARED = new Set(["navigation", "site", "strings", "menu", "variables", "feeds"]);
const sharedHashes = new WeakMap<object, string>();

export function pageHash({
  document: _,
  markdown,
  layout,
  metadata,
  filters,
  bibliography,
  csl,
  ...rest
}: PlannedPage): string {
  const variables = { ...metadata };
  for (const key of SHARED) {
    const value = metadata[key];
    if (typeof value === "object" && value)
      variables[key] = remember(sharedHashes, value, () => hashOf(JSON.stringify(value)));
  }
  const files = [filters, bibliography, csl ? [csl] : []].map((list) => list.map(({ path, hash }) => [path, hash]));
  return hashOf(JSON.stringify([rest, layout.hash, variables, files]) + markdown);
}
