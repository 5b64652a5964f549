// What the steps of the preparation know of the whole page.

import type { Block } from "../blocks.ts";

export type Page = {
  markdown: string;
  /** Whether the dialect has pandoc's extension of this name. */
  has(extension: string): boolean;
  /** Whether it defines the link `[label]`. */
  defines(label: string): boolean;
};

export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase();
}

/** A label is never shown, and no escape works in it, so its dollars give way to a sign that starts no formula. */
export function safeLabel(label: string): string {
  return label.replaceAll("$", "\uff04");
}

export function pageOf(markdown: string, blocks: Block[], has: Page["has"]): Page {
  const definitions = blocks.filter(({ kind }) => kind === "definition");
  const labels = new Set(definitions.map(({ text }) => labelKey(text.slice(1, text.indexOf("]:")))));
  return { markdown, has, defines: (label) => labels.has(labelKey(label)) };
}
