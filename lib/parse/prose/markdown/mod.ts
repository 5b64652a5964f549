// What must be known of Markdown before pandoc reads it.

export type { Block } from "./blocks.ts";
export { maskAllCode, maskCode, proseOf } from "./code.ts";
export { type Edit, edited } from "./edits.ts";
export { plainFencesOf } from "./fences.ts";
export { flattened, type Inline, inlinesOf } from "./inlines.ts";
export { linksIn, plainText } from "./plain-text.ts";
export { UNSEEN } from "./prepare/footnotes.ts";
export { preparedForPandoc } from "./prepare/mod.ts";
export { rowsOf } from "./tables.ts";
export { blocksOf, editedBody, type MarkdownTree, parseMarkdown, treeOf, withText } from "./tree.ts";
export type { Span } from "./tables.ts";
