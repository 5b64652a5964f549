// Rewrites GitHub's Markdown so that every pandoc reads it as GitHub does.

import { LIMITS } from "../../../../core/limits.ts";
import type { Block } from "../blocks.ts";
import { edited } from "../edits.ts";
import { rowsOf, type Span } from "../tables.ts";
import type { MarkdownTree } from "../tree.ts";
import { withAlerts } from "./admonitions.ts";
import { blockEdits } from "./blocks.ts";
import { footnoteEdits, noteAround } from "./footnotes.ts";
import { inlineFindings, MAY_NEED_EDITS } from "./inlines.ts";
import type { Page } from "./page.ts";

const MAY_NEED_BLOCK_EDITS = new RegExp(
  String.raw`\||:-|-:|\[[ xX]\]|\x60[ \t]*math|^[ \t>*+.)\d-]{${LIMITS.nestingDepth}}`,
  "m",
);

function shownProse(block: Block): Span[] {
  if (block.kind !== "table") return block.kind === "paragraph" || block.kind === "heading" ? [block] : [];
  const rows = rowsOf(block);
  return rows.flatMap((cells) => cells.slice(0, rows[0]?.length));
}

/** `has` says which of pandoc's extensions the dialect has. */
export function preparedForPandoc(written: MarkdownTree, has: Page["has"]): string {
  const tree = withAlerts(written);
  const markdown = tree.text;
  if (!MAY_NEED_EDITS.test(markdown) && !MAY_NEED_BLOCK_EDITS.test(markdown)) return markdown;
  const blocks = [...tree.blocks()];
  const page: Page = { markdown, has, defines: (label) => tree.definition(label) !== undefined };
  const findings = blocks.flatMap((block) =>
    shownProse(block).map((span) => ({ block, found: inlineFindings(page, span, block.kind === "heading") })),
  );
  const citations = findings.flatMap(({ block, found }) =>
    found.citations.map((citation) => ({ ...citation, note: noteAround(block) })),
  );
  return edited(markdown, [
    ...findings.flatMap(({ found }) => found.edits),
    ...(has("footnotes") ? footnoteEdits(markdown, blocks, citations) : []),
    ...blocks.flatMap((block, at) => blockEdits(page, block, blocks[at - 1])),
  ]);
}
