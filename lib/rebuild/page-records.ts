// The cache's record of each rendered page, and whether it is still valid. Two hashes together cover all of a page's
// inputs.

import { mapValues, memoize } from "../core/collections.ts";
import { hashData } from "../core/hash.ts";
import { hashWithSeals, sealOf, unsealed } from "../core/sealed.ts";
import type { Data, DataMap } from "../core/yaml.ts";
import type { Facts } from "../finish/page.ts";
import { resolveReference, type Targets } from "../plan/link-targets.ts";
import { carriedPages, type NamedText, type PlannedPage } from "../plan/types.ts";
import type { CachedPage } from "./cache.ts";
import { cardsHash } from "./shape.ts";

/** By output path. */
export type PageRecords = Map<string, CachedPage>;

const sharedHash = memoize<object, string>(hashData, new WeakMap());

/** Frames share their larger values, such as the sidebar. */
const frameHash = memoize(
  (frame: DataMap) => hashData(mapValues(frame, (value) => (isLarge(value) ? [sharedHash(value)] : value))),
  new WeakMap(),
);

function isLarge(value: Data): value is DataMap {
  return typeof value === "object" && value !== null && Object.keys(value).length > 10;
}

/** The hash of the file contents that the page uses, and of other pages whose text it embeds, as a feed does. */
function contentHash(page: PlannedPage, records: PageRecords): string {
  const { markdown, slots, sealedVariables } = page;
  if (!sealedVariables && Object.keys(slots).length === 0) return sealOf(markdown);
  return hashWithSeals([markdown, slots, sealedVariables, carriedPages(page).map((path) => records.get(path)?.hash)]);
}

export function variablesHash(page: PlannedPage, { frame, own } = page.variables()): string {
  return hashData([frameHash(frame), own, page.sealedVariables && hashWithSeals(unsealed(page.sealedVariables))]);
}

/**
 * The hash of the page's other inputs, including its link targets. It can change only when the site's skeleton does.
 */
function surroundHash(page: PlannedPage, variables: string, { references = [] }: Facts, targets: Targets): string {
  const { slots, shows, document, layout, filters, bibliography, csl, ...rest } = page;
  const named = (files: NamedText[]): string[] => files.flatMap(({ path, hash }) => [path, hash]);
  const links = references.map((reference) => resolveReference(targets, page.source, reference));
  const attached = [filters, bibliography, csl ? [csl] : []].map(named);
  return hashData([rest, document?.format, layout.hash, variables, attached, links]);
}

export function recordOf(
  page: PlannedPage,
  made: { hash: string; variables: string; facts: Facts },
  targets: Targets,
  records: PageRecords,
): CachedPage {
  return {
    hash: made.hash,
    content: contentHash(page, records),
    surround: surroundHash(page, made.variables, made.facts, targets),
    cards: cardsHash(page),
    // Cloned, because V8's substrings of the page's HTML would keep every page in memory.
    ...structuredClone(made.facts),
  };
}

/** With its keys in the order of a new record, as the cache must equal that of a clean build. */
function withCards(
  { hash, content, surround, cards: _old, ...facts }: CachedPage,
  cards: string | undefined,
): CachedPage {
  return { hash, content, surround, cards, ...facts };
}

/** The earlier records that are still valid. */
export function freshRecords(
  pages: PlannedPage[],
  earlier: PageRecords,
  targets: Targets,
  { isSameSkeleton, isSameShape }: { isSameSkeleton: boolean; isSameShape: boolean },
): PageRecords {
  const fresh: PageRecords = new Map();
  const carriers = new Set(pages.filter((page) => carriedPages(page).length > 0));
  for (const page of [...pages.filter((each) => !carriers.has(each)), ...carriers]) {
    const known = earlier.get(page.path);
    if (known === undefined || known.content !== contentHash(page, fresh)) continue;
    const cards = isSameSkeleton ? known.cards : cardsHash(page);
    if (isSameSkeleton || (isSameShape && cards !== undefined && cards === known.cards)) fresh.set(page.path, known);
    else if (known.surround === surroundHash(page, variablesHash(page), known, targets))
      fresh.set(page.path, withCards(known, cards));
  }
  return fresh;
}
