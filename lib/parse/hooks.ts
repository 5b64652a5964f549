// How a feature takes part in the parse stage.

import type { CodeFormat } from "./code/code-format.ts";
import type { Entry } from "./entry.ts";
import type { Document } from "./prose/document.ts";
import type { PageFormat } from "./prose/page-format.ts";

export type ParseHooks = {
  name: string;
  pageFormat?: PageFormat;
  codeFormat?: CodeFormat;
  /**
   * The plan cannot read a page's text. This says, as plain data, what the feature's planner must know of it, and that
   * goes into `document.found`. A change in it makes a rebuild look at every page, so say little.
   */
  inspect?(document: Document, entry: Entry): unknown;
};

export function pageFormatOf(extension: string, features: ParseHooks[]): PageFormat | undefined {
  return features.find(({ pageFormat }) => pageFormat?.extensions.includes(extension))?.pageFormat;
}

export function codeFormatOf(path: string, features: ParseHooks[]): CodeFormat | undefined {
  return features.find(({ codeFormat }) => codeFormat?.holds(path))?.codeFormat;
}

/** The same entry where no feature finds anything. */
export function inspected(entry: Entry, features: ParseHooks[]): Entry {
  const { document } = entry;
  if (!document) return entry;
  const found = features
    .map((feature) => [feature.name, feature.inspect?.(document, entry)] as const)
    .filter(([, value]) => value !== undefined);
  return found.length > 0 ? { ...entry, document: { ...document, found: Object.fromEntries(found) } } : entry;
}
