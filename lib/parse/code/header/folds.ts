// PureBasic's editor folds at `;{` and `;}` and sets a bookmark at `;-`. In a header these marks say nothing.

import { type CommentLine, isRuler } from "./comments.ts";
import { isUsualKey } from "./field.ts";

/** A bookmark such as `;- Part 1: Setup` is no field. */
function isBookmark(marks: string, rest: string, afterField: boolean): boolean {
  const key = /^([^:]{1,80}):/.exec(rest)?.[1]?.trim();
  return marks.includes("-") && !/^\s*\|/.test(rest) && !(key && (afterField || isUsualKey(key)));
}

export function withoutFoldMarks(lines: CommentLine[]): CommentLine[] {
  let afterField = false;
  return lines.map(({ text, line }) => {
    const marks = /^[{}-]*/.exec(text)?.[0] ?? "";
    const rest = text.slice(marks.length);
    const kept = marks === "" || isRuler(text) || isBookmark(marks, rest, afterField);
    afterField = (marks === "" || !kept) && rest.includes(":");
    // Spaces in their place keep the keys aligned.
    return { text: kept ? text : " ".repeat(marks.length) + rest, line };
  });
}
