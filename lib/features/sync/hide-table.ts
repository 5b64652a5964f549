// Hides the table that `sync` writes into a README. It repeats the cards, so it is neither shown above them nor a
// source of descriptions.

import { memoize } from "../../core/collections.ts";
import { unsealed } from "../../core/sealed.ts";
import { aboutInPage } from "../../parse/code/description/about.ts";
import type { Entry } from "../../parse/entry.ts";
import { parseDocument } from "../../parse/prose/document.ts";
import { introRank } from "../../parse/roles.ts";
import { regionIn } from "./markers.ts";

/** While watching, an unchanged file keeps its entry. */
const withoutTable = memoize((entry: Entry): Entry => {
  const { document, path, introduces } = entry;
  if (document?.format !== "markdown" || document.written) return entry;
  const source = unsealed(document.source);
  const region = regionIn(source.body);
  if (!region || "fault" in region) return entry;
  // The line breaks stay, so that messages name the right lines.
  const breaks = source.body.slice(region.from, region.to).replace(/[^\n]+/g, "");
  const body = source.body.slice(0, region.from) + breaks + source.body.slice(region.to);
  const bare = { ...parseDocument({ ...source, body }).document, layer: document.layer };
  const { about, ...rest } = entry;
  const left = about && aboutInPage(bare);
  // Any other page has no cards below it, and goes on showing its table.
  const isIntro = introduces !== undefined || introRank(path) !== undefined;
  return { ...rest, ...(left && { about: left }), document: isIntro ? bare : document };
}, new WeakMap());

export function withoutTables(entries: Entry[]): Entry[] {
  return entries.some(({ code }) => code) ? entries.map(withoutTable) : entries;
}
