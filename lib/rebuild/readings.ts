// Cached parse results for unchanged sources: a script's header, and a page's title and summary.
//
// The cache is published with the site, so it holds only what was read from published text. Front matter, whose keys
// may be private, is read again each time.

import { hashData } from "../core/hash.ts";
import { sealOf } from "../core/sealed.ts";
import type { Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import type { Outline } from "../parse/prose/outline.ts";
import type { ParsedScript } from "../parse/code/script.ts";

export type Readings = {
  /** By the hash of a body in Markdown. */
  outline(hash: string): Outline | undefined;
  script(entry: Entry): ParsedScript | undefined;
  /** Takes each entry as it was parsed. What later steps add depends on other files, and must not be kept. */
  remember(entry: Entry): void;
  /** What the next build may use, as JSON. */
  toKeep(entries: Entry[], site: Site): Map<string, string>;
};

/** `languages` is the hash of that setting. */
function keyOf({ path, bundle, contents }: Entry, languages: string): string {
  return hashData([path, bundle, sealOf(contents), languages]);
}

export function readingsIn(known: Map<string, string>, languages: string): Readings {
  const asParsed = new Map<string, Entry>();
  const parsed = (key: string): unknown => (known.has(key) ? JSON.parse(known.get(key) ?? "") : undefined);

  function scriptIn(path: string): [string, ParsedScript] | undefined {
    const entry = asParsed.get(path);
    if (!entry?.code) return undefined;
    const { code, guessed, chore, needs, textForm, packaging, startsSketch } = entry;
    return [keyOf(entry, languages), { code, guessed, chore, needs, textForm, packaging, startsSketch }];
  }

  return {
    outline: (hash) => parsed(hash) as Outline | undefined,
    script: (entry) => (known.size > 0 ? (parsed(keyOf(entry, languages)) as ParsedScript | undefined) : undefined),
    remember: (entry) => void asParsed.set(entry.path, entry),
    toKeep(entries, site) {
      const published = new Set([...site.files, ...site.pages].map(({ path }) => path));
      const kept = new Map<string, string>();
      const keep = (key: string, reading: Outline | ParsedScript): void =>
        void kept.set(key, known.get(key) ?? JSON.stringify(reading));
      for (const { path, code, codeBy, document, introduces } of entries) {
        // With `codeBy`, other files decided that this one is code.
        if (!published.has(path) || introduces !== undefined || codeBy) continue;
        const script = code && scriptIn(path);
        if (script) keep(...script);
        else if (document?.format === "markdown" && !document.written) keep(sealOf(document.body), document.outline);
      }
      return kept;
    },
  };
}
