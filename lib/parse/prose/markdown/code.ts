// Where a text holds code, in which nothing is markup.

import type { Block } from "./blocks.ts";
import { edited } from "./edits.ts";
import { flattened, inlinesOf } from "./inlines.ts";
import { rowsOf, type Span } from "./tables.ts";
import type { MarkdownTree } from "./tree.ts";

/** The parts of a block that hold inline markup. */
export function proseOf(block: Block): Span[] {
  if (block.kind === "table") return rowsOf(block).flat();
  return block.kind === "paragraph" || block.kind === "heading" ? [block] : [];
}

function codeSpansOf({ from, text }: Span): Span[] {
  return flattened(text.includes("`") ? inlinesOf(text) : [])
    .filter(({ name }) => name === "InlineCode")
    .map((code) => ({ from: from + code.from, text: text.slice(code.from, code.to) }));
}

function blanked(markdown: string, spans: Span[]): string {
  return edited(
    markdown,
    spans.map(({ from, text }) => ({ from, to: from + text.length, text: text.replace(/[^\n]/g, " ") })),
  );
}

/** Blanks fenced code, keeping every offset and line. */
export function maskCode({ text: markdown, blocks }: MarkdownTree): string {
  if (!markdown.includes("```") && !markdown.includes("~~~")) return markdown;
  return blanked(
    markdown,
    [...blocks()].filter(({ kind }) => kind === "fence"),
  );
}

/** Blanks indented code and code spans as well. */
export function maskAllCode({ text: markdown, blocks }: MarkdownTree): string {
  const spans = [...blocks()].flatMap((block) =>
    block.kind === "fence" || block.kind === "indented" ? [block] : proseOf(block).flatMap(codeSpansOf),
  );
  return blanked(markdown, spans);
}
