// A header that stands below the first lines of code, as below imports or a `#target` line.

import { isNameOf } from "../description/names.ts";
import { wordCount } from "../description/wording.ts";
import { isCopyrightLine } from "../license/wording.ts";
import type { SourceFile } from "../source-file.ts";
import { type CommentBlock, firstLineOf } from "./comments.ts";
import { keyAndValue } from "./key-and-value.ts";
import { meaningOf } from "./keys.ts";

const NEAR_THE_TOP = 50;

function wordedLines({ lines }: CommentBlock): string[] {
  return lines
    .map(({ text }) =>
      text
        .slice(0, 200)
        .replace(/^\P{L}+/u, "")
        .trimEnd(),
    )
    .filter((text) => text !== "");
}

/** Tells a header from a function's comment by a copyright, an author or the file's name. */
function isHeader(block: CommentBlock, fileName: string): boolean {
  const lines = wordedLines(block);
  const isSign = (text: string): boolean =>
    isCopyrightLine(text) ||
    (isNameOf(fileName, text) && text.includes(".")) ||
    meaningOf(keyAndValue({ text, line: 0 })?.key ?? "") === "author";
  const hasHeading = meaningOf(lines[0]?.replace(/[:：]$/, "") ?? "") === "description" && block.next.trim() === "";
  return lines.length > 2 && (hasHeading || lines.slice(0, 15).some(isSign));
}

/** The leading comments. Where they say nothing, the first comment that looks like a header joins them. */
export function headerBlocks({ leading, comments, fileName }: SourceFile): CommentBlock[] {
  if (leading.some((block) => wordedLines(block).some((text) => wordCount(text) > 1))) return leading;
  const late = comments.find(
    (block) => !block.leading && firstLineOf(block) <= NEAR_THE_TOP && isHeader(block, fileName),
  );
  return late ? [...leading, late] : leading;
}
