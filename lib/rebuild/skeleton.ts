// A site's "skeleton" is everything that it is planned from, except the sealed contents of its files: names, titles,
// dates, headers, settings and templates. Most edits do not change it, and then the plan is the same.

import { memoize } from "../core/collections.ts";
import { hashChunks, hashData } from "../core/hash.ts";
import type { Entry } from "../parse/entry.ts";
import type { SiteInput } from "../plan/mod.ts";
import { factsOnly } from "../settings/cards.ts";
import type { Layer } from "../settings/schema.ts";

/**
 * `header` covers what was read from a script's code. While watching, an unchanged file keeps its entry, and so these
 * hashes.
 */
export const entryHashes = memoize(({ code, ...entry }: Entry) => {
  const kind = code && [code.language, code.highlight, code.binary];
  return { header: code ? hashData(code) : "", rest: hashData([entry, kind]) };
}, new WeakMap());

/** The hash is published with the site, so it may not depend on where the checkout lies. */
function withoutPlaces({ source, out, pandoc, cards, ...rest }: Layer): Layer {
  return { ...rest, cards: factsOnly(cards) };
}

/** Also of maps and sets. */
export function jsonOf(data: unknown): string {
  return JSON.stringify(data, (_key, value: unknown) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
}

export function skeletonHashes(input: SiteInput): { whole: string; withoutHeaders: string } {
  const { entries, cascade, history, theme, ...rest } = input;
  const settings = [withoutPlaces(cascade.site), cascade.folders, withoutPlaces(cascade.overrides)];
  const look = { ...theme, builtIn: [...theme.builtIn].map(([name, { text }]) => [name, text]) };
  const hashes = entries.map(entryHashes);
  const others = jsonOf([rest, settings, look]);
  const withoutHeaders = hashChunks([hashes.map(({ rest }) => rest).join(), JSON.stringify([...history]), others]);
  return { withoutHeaders, whole: hashChunks([withoutHeaders, hashes.map(({ header }) => header).join()]) };
}
