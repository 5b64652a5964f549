// The hash that an incremental build compares: everything in the plan that shapes a page.

import { memoize } from "../core/collections.ts";
import { hashData, hashOf } from "../core/hash.ts";
import type { PlannedPage } from "./types.ts";

const frameHash = memoize((frame: object) => hashData(frame), new WeakMap());

export function pageHash(page: PlannedPage): string {
  const frame = frameHash(page.frame);
  const files = [page.filters, page.bibliography, page.csl ? [page.csl] : []].map((list) =>
    list.map(({ path, hash }) => [path, hash]),
  );
  const { path, dialect, escaping, metadata, slots, body, replace } = page;
  return hashOf(
    JSON.stringify([path, dialect, escaping, metadata, slots, body, replace, page.layout.hash, frame, files]) +
      page.markdown,
  );
}
