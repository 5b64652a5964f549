// The door to `expand`, behind which Liquid is loaded only for a site that uses it.

import { folderOf } from "../../core/paths.ts";
import type { Problem } from "../../core/problem.ts";
import { unsealed } from "../../core/sealed.ts";
import type { Document } from "../../parse/prose/document.ts";
import type { Entry } from "../../parse/entry.ts";
import type { SiteInput } from "../../plan/mod.ts";
import type { Project } from "../../read/project.ts";
import { timeLimitOf } from "../../read/time-limit.ts";
import type { Expanding } from "./expand-pages.ts";
import { publicationOf } from "../publication.ts";
import { readTree } from "../read-tree.ts";

function expandedTexts({ document, path, introduces }: Entry, { cascade }: SiteInput): string[] {
  if (introduces !== undefined) return [];
  if (!document || !(cascade.overrides.expand ?? document.layer.expand ?? cascade.at(folderOf(path)).expand)) return [];
  return [unsealed(document.source).body, document.title ?? "", document.description ?? ""];
}

export async function withValues(
  input: SiteInput,
  expanding: Omit<Expanding, "limit">,
): Promise<{ input: SiteInput; problems: Problem[] }> {
  const wanted = input.entries.filter((entry) => expandedTexts(entry, input).some((text) => /\{[{%]/.test(text)));
  if (wanted.length === 0) return { input, problems: [] };
  const { expandPages } = await import("./expand-pages.ts");
  return expandPages(input, wanted, { ...expanding, limit: timeLimitOf(input.cascade.site.timeout) });
}

/** For a page that stands alone. Its folder may be large, so the tree is read only to judge includes. */
export async function singleWithValues(
  entry: Entry,
  emptySite: SiteInput,
  project: Project,
): Promise<{ document: Document; problems: Problem[] }> {
  const mayInclude = expandedTexts(entry, emptySite).some((text) => /\b(?:include|render)\b/.test(text));
  const whyLeftOut = mayInclude ? publicationOf(await readTree(project), [], {}).whyLeftOut : () => undefined;
  const { input, problems } = await withValues(
    { ...emptySite, entries: [entry] },
    { source: project.source, whyLeftOut },
  );
  return { document: input.entries[0]?.document as Document, problems };
}
