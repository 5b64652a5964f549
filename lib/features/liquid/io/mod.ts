// Finds the pages to expand. The Liquid library is loaded only for a site that has some.

import { folderOf } from "../../../core/paths.ts";
import { unsealed } from "../../../core/sealed.ts";
import { leftOut } from "../../../model/publication/reasons.ts";
import type { Entry } from "../../../parse/entry.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { timeLimitOf } from "../../../read/time-limit.ts";
import type { Prepared, SourceTree } from "../../feature.ts";
import { HAS_TAGS, withEachText } from "../front-matter.ts";

function expandedTexts({ document, path, introduces }: Entry, { cascade }: SiteInput): string[] {
  if (introduces !== undefined) return [];
  if (!document || !(cascade.overrides.expand ?? document.layer.expand ?? cascade.at(folderOf(path)).expand)) return [];
  const { body, data } = unsealed(document.source);
  const texts = [body];
  withEachText(document, data, (text) => (texts.push(text), text));
  return texts;
}

export async function withValues(input: SiteInput, { source, readNamed, publication }: SourceTree): Promise<Prepared> {
  const has = (entry: Entry, pattern: RegExp): boolean =>
    expandedTexts(entry, input).some((text) => pattern.test(text));
  const wanted = input.entries.filter((entry) => has(entry, HAS_TAGS));
  if (wanted.length === 0) return { input, problems: [] };
  const mayInclude = wanted.some((entry) => has(entry, /\b(?:include|render)\b/));
  const whyLeftOut = mayInclude ? await publication() : () => leftOut("missing");
  const { expandPages } = await import("./expand-pages.ts");
  return expandPages(input, wanted, { source, readNamed, whyLeftOut, limit: timeLimitOf(input.cascade.site.timeout) });
}
