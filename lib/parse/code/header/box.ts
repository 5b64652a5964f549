// Takes off the sides of a box drawn around a comment.

import { type CommentLine, isRuler } from "./comments.ts";

const SIDES = "#*|;%/!=+-│║┃";
const LEFT_SIDE = /^\s*(?:[*|│║┃]{1,3}|\/|--|#{1,5}|@\(#\)(?: #)?)(?=\s|$)/;

/** Where the right side begins, or -1. */
function rightSideOf(text: string): number {
  const end = text.trimEnd().length;
  let start = end;
  while (start > 0 && SIDES.includes(text.charAt(start - 1))) start--;
  return start < end && start > 0 && /\s/.test(text.charAt(start - 1)) ? start : -1;
}

/**
 * Removes the box. A single line that ends in a mark, such as `Tools in C #`, is text unless the mark is far to the
 * right.
 */
export function unboxed(lines: CommentLine[]): CommentLine[] {
  const written = lines.filter(({ text }) => /[\p{L}\p{N}]/u.test(text));
  const closed = written.filter(({ text }) => rightSideOf(text) !== -1);
  const hasRight = closed.length * 2 >= written.length && closed.length > 1;
  const lefts = written.filter(({ text }) => LEFT_SIDE.test(text));
  const hasLeft = lefts.length === written.length && (written.length > 1 || closed.length > 0);
  if (closed.length === 0 && !hasLeft) return lines;
  return lines.map(({ text, line }) => {
    if (isRuler(text) && !/^\s*\S{1,3}\s{3,}\S{1,3}\s*$/.test(text)) return { text, line };
    const side = rightSideOf(text);
    const isSide = side !== -1 && (hasRight || /^(?:\s\s|.\t)[#*|]$/.test(text.slice(Math.max(0, side - 2)).trimEnd()));
    const open = isSide ? text.slice(0, side).trimEnd() : text;
    return { text: hasLeft ? open.replace(LEFT_SIDE, "") : open, line };
  });
}
