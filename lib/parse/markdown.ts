// What must be known of Markdown before pandoc reads it.

export { type Block, blocksOf, type Span } from "./markdown/blocks.ts";
export { maskAllCode, maskCode, proseOf } from "./markdown/code.ts";
export { type Edit, edited } from "./markdown/edits.ts";
export { plainFencesOf } from "./markdown/fences.ts";
export { flattened, type Inline, inlinesOf } from "./markdown/inlines.ts";
export { linksIn, plainText } from "./markdown/plain-text.ts";
export { UNSEEN } from "./markdown/prepare/footnotes.ts";
export { preparedForPandoc } from "./markdown/prepare/mod.ts";
export { rowsOf } from "./markdown/tables.ts";
