// Decides which pages must be rendered again.

import { hashData } from "../core/hash.ts";
import type { Facts } from "../finish/page.ts";
import { resolveReference, type Targets } from "../plan/link-targets.ts";
import { contentHash, surroundHash } from "../plan/page-hash.ts";
import type { PlannedPage } from "../plan/types.ts";
import type { CachedPage } from "../write/cache.ts";

/** By output path. */
export type PageRecords = Map<string, CachedPage>;

export function carriedPages(page: PlannedPage): string[] {
  return Object.values(page.slots).flatMap((slot) => (slot.kind === "content" ? [slot.page] : []));
}

/** A page also depends on the pages whose text it carries. */
function contentKey(page: PlannedPage, records: PageRecords): string {
  const carried = carriedPages(page).map((path) => records.get(path)?.hash);
  return carried.length > 0 ? hashData([contentHash(page), carried]) : contentHash(page);
}

/** A page also depends on where its links lead. */
function surroundKey(page: PlannedPage, { references = [] }: Facts, targets: Targets): string {
  const links = references.map((reference) => resolveReference(targets, page.source, reference));
  return hashData([surroundHash(page), links]);
}

export function recordOf(
  page: PlannedPage,
  hash: string,
  facts: Facts,
  targets: Targets,
  records: PageRecords,
): CachedPage {
  // The copy holds no slices of the page's HTML, which would keep every page in memory.
  return {
    hash,
    content: contentKey(page, records),
    surround: surroundKey(page, facts, targets),
    ...structuredClone(facts),
  };
}

/** The records that still hold. Pages that carry others must come after those. */
export function freshRecords(
  pages: PlannedPage[],
  earlier: PageRecords,
  targets: Targets,
  isSameSkeleton: boolean,
): PageRecords {
  const fresh: PageRecords = new Map();
  for (const page of pages) {
    const known = earlier.get(page.path);
    if (known === undefined || known.content !== contentKey(page, fresh)) continue;
    if (isSameSkeleton || known.surround === surroundKey(page, known, targets)) fresh.set(page.path, known);
  }
  return fresh;
}
