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
   * Extracts what the feature's planner needs from a page's text, which the plan cannot read. The result must be plain
   * data, and goes into `document.found`. Keep it small: when it changes, a rebuild checks every page.
   */
  inspect?(document: Document, entry: Entry): unknown;
};

export function pageFormatOf(extension: string, features: ParseHooks[]): PageFormat | undefined {
  return features.find(({ pageFormat }) => pageFormat?.extensions.includes(extension))?.pageFormat;
}

export function codeFormatOf(path: string, features: ParseHooks[]): CodeFormat | undefined {
  return features.find(({ codeFormat }) => codeFormat?.holds(path))?.codeFormat;
}

/** Adds the features' findings to the entry's document. Returns the same object if there are none. */
export function inspected(entry: Entry, features: ParseHooks[]): Entry {
  const { document } = entry;
  if (!document) return entry;
  const found = features
    .map((feature) => [feature.name, feature.inspect?.(document, entry)] as const)
    .filter(([, value]) => value !== undefined);
  return found.length > 0 ? { ...entry, document: { ...document, found: Object.fromEntries(found) } } : entry;
}
