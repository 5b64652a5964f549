// A comment or docstring about the whole file that stands below its imports.

import { type CommentBlock, firstLineOf } from "../header/comments.ts";
import { readBlock } from "../header/mod.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { definedName } from "./definitions.ts";
import { declaredIn } from "./fields.ts";
import { isAttached, isDocstring } from "./placement.ts";
import { isSetUp } from "./imports.ts";
import { shareOfName } from "./names.ts";
import { passagesIn } from "./passages.ts";
import { isForeign, readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

const NEAR_THE_TOP = 80;
const ABOUT_A_SCRIPT = /\bs[ck]r[iy]pt\b|\bprogram|\bplugin\b|\bmacro\b|скрипт|脚本|スクリプト|스크립트/i;

/** The number of the first line that is not a comment, an import or other setup. */
function startOfWork(lines: string[], blocks: CommentBlock[]): number {
  const commented = new Set(blocks.flatMap((block) => block.lines.map(({ line }) => line)));
  // An indented line or a closing bracket continues an import.
  const at = lines.findIndex((text, at) => !commented.has(at + 1) && !/^(?:[\s)}]|#!|$)/.test(text) && !isSetUp(text));
  return at === -1 ? Infinity : at + 1;
}

/** The unindented comments near the top that may be about the file. An early one is above all the file's work. */
export function commentsBelowImports(
  lines: string[],
  blocks: CommentBlock[],
): { block: CommentBlock; isEarly: boolean }[] {
  const near = blocks.filter((block) => firstLineOf(block) <= NEAR_THE_TOP);
  const work = startOfWork(lines.slice(0, NEAR_THE_TOP), near);
  return near
    .filter((block) => !block.leading && !/^\s/.test(lines[firstLineOf(block) - 1] ?? ""))
    .map((block) => ({ block, isEarly: firstLineOf(block) < work }))
    .filter(({ block, isEarly }) => isEarly || block.lines.some(({ text }) => ABOUT_A_SCRIPT.test(text)));
}

export function belowImports(lines: string[], blocks: CommentBlock[], fileName: string): Candidate[] {
  return commentsBelowImports(lines, blocks)
    .flatMap(({ block, isEarly }) => {
      const { tagged, plain, rest } = readBlock(block.lines, false);
      const defined = definedName(block.next);
      // "This function…" above a function with another name is about that one.
      const isOnHelper = defined !== undefined && shareOfName(fileName, defined) < 0.5 && !/^main$/i.test(defined);
      const isFree = isEarly && !isAttached(block);
      const [declared] = isFree ? declaredIn([...tagged, ...plain], [block], fileName) : [];
      if (declared) return candidatesFrom("help", declared.text);
      const passage = passagesIn(
        rest.map(({ text }) => text),
        fileName,
        2,
      ).find(({ text, announced }) => {
        if (isOnHelper && !ABOUT_A_SCRIPT.test(text.slice(0, 40))) return false;
        if (!isEarly)
          return (
            announced ||
            /^this (?:\w+ ){0,3}(?:script|program|plugin|macro)\b/i.test(text) ||
            (isForeign(text) && speaksOfItself(text) && ABOUT_A_SCRIPT.test(text.slice(0, 20)))
          );
        if (speaksOfItself(text) && (isFree || !/(?:脚本|スクリプト)$/.test(text))) return true;
        if (!isFree || wordCount(text) < 3) return false;
        const share = shareOfName(fileName, text);
        const isBlock = block.opening !== "" || block.lines.length > 2;
        return (
          announced ||
          isDocstring(block) ||
          share >= 0.5 ||
          tellsWhatItDoes(text) ||
          (isBlock && share > 0 && readsAsDescription(text))
        );
      });
      return candidatesFrom("comment", passage?.text);
    })
    .slice(0, 2);
}
