// A site's skeleton is all that it is planned from, less the sealed contents of its files: names, titles, dates,
// headers, settings and templates. Most edits leave it alone, and then the plan is the same.

import { memoize } from "../core/collections.ts";
import { hashChunks, hashData } from "../core/hash.ts";
import type { Entry } from "../parse/entry.ts";
import type { SiteInput } from "../plan/mod.ts";
import { factsOnly } from "../settings/cards.ts";
import type { Layer } from "../settings/schema.ts";

/** While watching, an unchanged file keeps its entry, and so this hash. */
const entryHash = memoize<Entry, string>(hashData, new WeakMap());

/** The hash is published with the site, so it may not depend on where the checkout lies. */
function withoutPlaces({ source, out, pandoc, cards, ...rest }: Layer): Layer {
  return { ...rest, cards: factsOnly(cards) };
}

function spreadCollections(_key: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

export function skeletonHash(input: SiteInput): string {
  const { entries, cascade, history, theme, ...rest } = input;
  const settings = [withoutPlaces(cascade.site), cascade.folders, withoutPlaces(cascade.overrides)];
  const look = { ...theme, builtIn: [...theme.builtIn].map(([name, { text }]) => [name, text]) };
  const others = JSON.stringify([rest, settings, look], spreadCollections);
  return hashChunks([entries.map(entryHash).join(""), JSON.stringify([...history]), others]);
}
