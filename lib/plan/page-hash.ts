// The two hashes that an incremental build compares. Together they cover all of a planned page.

import { memoize } from "../core/collections.ts";
import { hashData, hashOf } from "../core/hash.ts";
import type { Document } from "../parse/document.ts";
import type { NamedText, PlannedPage } from "./types.ts";

const frameHash = memoize((frame: object) => hashData(frame), new WeakMap());

export const bodyHash = memoize(({ format, body }: Document) => hashOf(format + body), new WeakMap());

/** What the page takes from the contents of files. */
export function contentHash({ document, slots, fileHash }: PlannedPage): string {
  const body = document ? bodyHash(document) : "";
  return fileHash === undefined && Object.keys(slots).length === 0 ? body : hashData([body, slots, fileHash]);
}

/** All the rest, which stays the same as long as the site's skeleton does. */
export function surroundHash(page: PlannedPage): string {
  const { markdown, slots, fileHash, document, layout, variables, filters, bibliography, csl, ...rest } = page;
  const { frame, own } = variables();
  const named = (files: NamedText[]): string[] => files.flatMap(({ path, hash }) => [path, hash]);
  return hashData([rest, layout.hash, frameHash(frame), own, [filters, bibliography, csl ? [csl] : []].map(named)]);
}
