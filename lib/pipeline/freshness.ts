// Decides which pages must be rendered again.

import { hashData } from "../core/hash.ts";
import type { Facts } from "../finish/page.ts";
import { pageHash } from "../plan/page-hash.ts";
import { resolveReference, type Targets } from "../plan/targets.ts";
import type { PlannedPage } from "../plan/types.ts";
import type { Cache, CachedFile } from "../write/cache.ts";
import type { Writer } from "../write/writer.ts";

export function embeddedPages(page: PlannedPage): string[] {
  return Object.values(page.slots).flatMap((slot) => (slot.kind === "content" ? [slot.page] : []));
}

export type Keyer = (page: PlannedPage, facts: Facts) => string;

/** A page also depends on where its links lead, and on the pages whose text it carries. */
export function keyerOf(tools: string, targets: Targets, writer: Writer): Keyer {
  return (page, { references = [] }) => {
    const links = references.map((reference) => resolveReference(targets, page.source, reference));
    return hashData([tools, pageHash(page), links, embeddedPages(page).map((path) => writer.hashes.get(path))]);
  };
}

/** Keeps what is fresh and gives its records. Pages that carry others must come after those. */
export function keepFresh(pages: PlannedPage[], cache: Cache, keyOf: Keyer, writer: Writer): Map<string, CachedFile> {
  const fresh = new Map<string, CachedFile>();
  for (const page of pages) {
    const known = cache.files.get(page.path);
    if (known && known.key === keyOf(page, known) && writer.keep(page.path, known.hash)) fresh.set(page.path, known);
  }
  return fresh;
}
