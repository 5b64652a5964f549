// The direction of each block, in a text that has right-to-left words.

import { type ChildNode, isTag, isText, type ParentNode } from "domhandler";

/** Hebrew, Arabic and their neighbours, their presentation forms, and the scripts such as Adlam beyond those. */
export const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]|[\ud802\ud803\ud83a][\udc00-\udfff]/;

const BLOCK = /^(?:p|h[1-6]|[uod]l|table|blockquote|div|details|summary|section|figure)$/;
const HOLDS_BLOCKS = /^(?:blockquote|div|details|section)$/;

function proseIn(node: ChildNode): string {
  if (isText(node)) return node.data;
  const isProse = isTag(node) && !/^(?:code|pre|kbd|samp|math)$/.test(node.name);
  return isProse && node.attribs["class"] !== "alert-title" ? node.children.map(proseIn).join(" ") : "";
}

/** `dir="auto"` goes by the first word alone, and a Persian sentence may well begin with "rsync". */
function directionOf(text: string): "ltr" | "rtl" | undefined {
  const words = text.match(/\p{L}[\p{L}\p{M}\u200c]*/gu) ?? [];
  if (words[0] === undefined) return undefined;
  const isMostly = words.filter((word) => RIGHT_TO_LEFT.test(word)).length * 2 >= words.length;
  return isMostly || RIGHT_TO_LEFT.test(words[0]) ? "rtl" : "ltr";
}

/** A `dir` that the author set is kept, and covers all inside it. */
export function giveDirections(parent: ParentNode): void {
  for (const block of parent.children.filter(isTag)) {
    if (!BLOCK.test(block.name) || block.attribs["dir"]) continue;
    const direction = directionOf(proseIn(block));
    if (direction) block.attribs["dir"] = direction;
    if (HOLDS_BLOCKS.test(block.name)) giveDirections(block);
  }
}
