// A header that stands below the first lines of code, as below imports or a `#target` line.

import { extensionOf } from "../../../core/paths.ts";
import { isNameOf } from "../description/names.ts";
import { readsAsDescription, wordCount } from "../description/wording.ts";
import { isCopyrightLine } from "../license/wording.ts";
import type { SourceFile } from "../source-file.ts";
import { type CommentBlock, firstLineOf } from "./comments.ts";
import { keyAndValue } from "./key-and-value.ts";
import { type Meaning, meaningOf } from "./keys.ts";

const NEAR_THE_TOP = 80;
const MOST_LINES = 40;
const LONGEST_KEY = 24;
const OF_FILES: Meaning[] = ["author", "version", "license", "date"];

function wordedLines({ lines }: CommentBlock): string[] {
  return lines
    .slice(0, MOST_LINES)
    .map(({ text }) =>
      text
        .slice(0, 200)
        .replace(/^\P{L}+/u, "")
        .trimEnd(),
    )
    .filter((text) => text !== "");
}

function meaningOfLine(text: string): Meaning | undefined {
  const key = keyAndValue({ text, line: 0 })?.key ?? text.replace(/[:：]$/, "");
  return key.length > LONGEST_KEY ? undefined : meaningOf(key);
}

/** A function's comment may have a description too, but seldom a version, a date or a licence beside it. */
function declaresItself(block: CommentBlock): boolean {
  const meanings = wordedLines(block).map(meaningOfLine);
  return meanings.includes("description") && meanings.some((each) => each && OF_FILES.includes(each));
}

/** Tells a header from a function's comment by a copyright, an author, the file's name or a heading. */
function isHeader(block: CommentBlock, fileName: string): boolean {
  const lines = wordedLines(block);
  const isSign = (text: string): boolean =>
    isCopyrightLine(text) ||
    (/^[\w-]+\.\w+$/.test(text) && extensionOf(text) === extensionOf(fileName)) ||
    (isNameOf(fileName, text) && text.includes(".")) ||
    meaningOfLine(text) === "author" ||
    (block.next.trim() === "" && meaningOfLine(text) === "description");
  return lines.length > 2 && lines.some(isSign);
}

/** The leading comments. Where they describe nothing, the first later comment that looks like a header joins them. */
export function headerBlocks({ leading, comments, fileName }: SourceFile): CommentBlock[] {
  const written = leading.flatMap(wordedLines);
  if (written.some((text) => readsAsDescription(text) || meaningOfLine(text) === "description")) return leading;
  const isSilent = written.every((text) => wordCount(text) < 2);
  const late = comments.find(
    (block) =>
      !block.leading &&
      block.lines.length > 1 &&
      firstLineOf(block) <= NEAR_THE_TOP &&
      (declaresItself(block) || (isSilent && isHeader(block, fileName))),
  );
  return late ? [...leading, late] : leading;
}
