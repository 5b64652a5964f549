// A site's skeleton is all that it is planned from, less the contents of its files: names, titles, dates,
// headers, settings and templates. Most edits leave it alone, and then no page's variables can have changed.

import { memoize } from "../core/collections.ts";
import { hashChunks, hashData } from "../core/hash.ts";
import type { ModelInput } from "../model/site.ts";
import type { Entry } from "../parse/entry.ts";
import type { Layer } from "../settings/schema.ts";
import type { Theme } from "./types.ts";

/** While watching, an unchanged file keeps its entry, and so this hash. */
const hashWithoutContents = memoize((entry: Entry): string => {
  const { document, bundle } = entry;
  // Sizes decide whether a multi-file resource has a zip, to which any page may link.
  const size = bundle === undefined ? 0 : entry.size;
  return hashData({ ...entry, size, hash: "", conversion: undefined, document: document && { ...document, body: "" } });
}, new WeakMap());

/** The hash is published with the site, so it may not depend on where the checkout lies. */
function withoutPlaces({ source, out, pandoc, ...rest }: Layer): Layer {
  return rest;
}

function spreadCollections(_key: string, value: unknown): unknown {
  return value instanceof Map || value instanceof Set ? [...value] : value;
}

/** `withheld` is all that the time decides. */
export function skeletonHash(input: ModelInput, withheld: Set<string>, theme: Theme, repositoryPrefix: string): string {
  const { entries, cascade, now, history, ...rest } = input;
  const settings = [withoutPlaces(cascade.site), cascade.folders, withoutPlaces(cascade.overrides)];
  const look = { ...theme, builtIn: [...theme.builtIn].map(([name, { text }]) => [name, text]) };
  const shown = entries.map((entry) => (withheld.has(entry.path) ? { ...entry, document: undefined } : entry));
  const others = JSON.stringify([rest, withheld, settings, look, repositoryPrefix], spreadCollections);
  return hashChunks([shown.map(hashWithoutContents).join(""), JSON.stringify([...history]), others]);
}
