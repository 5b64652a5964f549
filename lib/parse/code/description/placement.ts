// Tells a comment about the file from one about the code below it.

import { type CommentBlock, commentText, isRuler, lastLineOf } from "../header/comments.ts";
import { endsSentence, wrapsOnto } from "../header/wrapping.ts";
import { isCode } from "./asides.ts";
import type { SourceFile } from "../source-file.ts";
import { isSetUp } from "./imports.ts";
import { shareOfName, squeezed, wordsOf } from "./names.ts";
import type { Passage } from "./passages.ts";
import { isForeign, readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

const STEP =
  /^(?:(?:check|see|test) (?:if|that|whether|for)|ensure|define|declare|initiali[sz]e|import(?:ing)?|includ(?:e|ing)|exit|abort|fail|set (?:the|up|some|default)|parse (?:the )?(?:arg|command|opt)|(?:helper )?function (?:to|for|that))\b/i;

/** Whether it is worded like a comment on one step of the program. */
export function isStep(text: string): boolean {
  return STEP.test(text);
}

export function isDocstring({ opening }: CommentBlock): boolean {
  return /(?:"""|''')$/.test(opening);
}

/** Whether the comment is directly above a statement, and so may be about that statement alone. */
export function isAttached(block: CommentBlock): boolean {
  const isClosedOff = !/[\p{L}\p{N}]/u.test(block.lines.at(-1)?.text ?? "") && block.opening === "";
  return block.next.trim() !== "" && !isDocstring(block) && !isClosedOff && !isSetUp(block.next);
}

function hasParameters({ lines }: CommentBlock): boolean {
  return lines.some(({ text }) => /^\s*[@\\](?:param|return)/.test(text));
}

/** Whether it documents the first of several definitions, each of which has its comment. */
function isOneOfMany(block: CommentBlock, { source, fileName }: SourceFile): boolean {
  const keyword = /^(?:export |pub )?(?:def|function|func|fn|sub|proc|extern|alias|on|(?<= )const) /.exec(
    block.next,
  )?.[0];
  if (!keyword || !isAttached(block) || (block.lines.length > 3 && !hasParameters(block))) return false;
  if (hasParameters(block) && shareOfName(fileName, block.next.split("(", 1)[0] ?? "") >= 0.5) return false;
  const above = source.slice(0, 20_000).split(`\n${keyword}`, 6).slice(1, -1);
  return above.some((text) => /^(?:#|\/\/|--|;|%| ?\*\/|\/\*)/.test(text.slice(text.lastIndexOf("\n") + 1)));
}

/** Whether it is the first of a series of short comments that each introduce a few statements. */
function isFirstStep(block: CommentBlock, file: SourceFile): boolean {
  return block.lines.length <= 2 && opensSteps(block, file);
}

/**
 * A header that runs on into the comment on the first statement loses that last line. Only a short line that does not
 * carry on a sentence counts.
 */
export function withoutFirstStep(block: CommentBlock, file: SourceFile): CommentBlock {
  const [above = "", last = ""] = block.lines.slice(-2).map(({ text }) => text.trim());
  const words = wordCount(last);
  const isApart =
    !/^\p{Ll}/u.test(last) && !wrapsOnto(above.slice(-20), "A") && !endsSentence(last) && !speaksOfItself(last);
  const isShort = words > 0 && words <= 3 && wordCount(above) > 3 && shareOfName(file.fileName, last) === 0;
  return isShort && isApart && opensSteps(block, file)
    ? { ...block, lines: block.lines.slice(0, -1), next: "" }
    : block;
}

function opensSteps(block: CommentBlock, { lines, language }: SourceFile): boolean {
  if (block.opening !== "" || !isAttached(block)) return false;
  const end = lastLineOf(block);
  const below = lines.slice(end, end + 10);
  const isComment = (line: string): boolean => !/^\s/.test(line) && commentText(line, language) !== undefined;
  return below.some((line, at) => isComment(line) && Boolean(below[at + 1]?.trim()) && !isComment(below[at + 1] ?? ""));
}

/** Whether it is a section banner: a line between two rulers, in a style that recurs further down. */
function isSectionBanner({ lines, next }: CommentBlock, file: SourceFile): boolean {
  const [top, , bottom] = lines;
  if (lines.length !== 3 || !top || top.text !== bottom?.text || !isRuler(top.text) || next.trim() === "") return false;
  const below = file.lines.slice(bottom.line, bottom.line + 200);
  return below.some((line, at) => line.endsWith(top.text) && below[at + 2] === line);
}

/** Whether it explains the variable that is set right below it. */
function isAboutVariable(text: string, block: CommentBlock, fileName: string): boolean {
  const name = /^(?:(?:export|local|const|let|var|my|set) )?\$?(\w{3,60}) ?=/.exec(block.next)?.[1];
  if (!name || block.lines.length > 2 || !isAttached(block) || readsAsDescription(text)) return false;
  if (wordCount(text) < 5 && shareOfName(fileName, text) === 0) return true;
  const said = wordsOf(text);
  return wordsOf(name).every((word) => said.includes(word));
}

/** Whether it repeats an address or a path from the statement below it, and says nothing of the file's name. */
function isAboutStatement(text: string, block: CommentBlock): boolean {
  if (block.lines.length > 2 || !isAttached(block) || readsAsDescription(text)) return false;
  return /^[\w/-]+[./][\w./-]+(?= \w+s )/.exec(text)?.some((subject) => block.next.includes(subject)) ?? false;
}

/** Whether it says in words what the statement below it says in code, in a script that goes on to do more. */
function echoesStatement(text: string, block: CommentBlock, { comments }: SourceFile): boolean {
  if (block.lines.length > 2 || block.opening !== "" || comments.length < 3) return false;
  const statement = squeezed(block.next.slice(0, 200));
  const words = wordsOf(text).filter(({ length }) => length > 3);
  const echoed = words.filter((word) => statement.includes(word.slice(0, 5)));
  return echoed.length > 0 && echoed.length * 2 >= words.length;
}

/**
 * Whether it is a one-line imperative such as "Load the file" after an empty line, with similar comments further down.
 */
export function mayBeStep({ text, announced }: Passage, block: CommentBlock, file: SourceFile): boolean {
  if (announced || block.atTop || block.opening !== "" || block.lines.length > 1) return false;
  if (speaksOfItself(text) || tellsWhatItDoes(text) || shareOfName(file.fileName, text) >= 0.5) return false;
  const below = file.lines.slice(block.lines[0]?.line, 40);
  const isAlike = isForeign(text) && isAttached(block) ? isForeign : readsAsDescription;
  return below.some((line) => isAlike(commentText(line, file.language)?.trim() ?? ""));
}

/** Whether it is commented-out code, which may have comments of its own between the statements. */
export function isCommentedOutCode({ lines, opening }: CommentBlock): boolean {
  const written = lines
    .slice(0, 40)
    .map(({ text }) => text.trim())
    .filter((text) => /\p{L}/u.test(text));
  const isStatement = (text = ""): boolean => /[=;({]/.test(text) && isCode(text.slice(0, 300));
  return (
    opening === "" && isStatement(written[0]) && written.filter(isStatement).length > Math.max(1, written.length / 3)
  );
}

export function isAboutCode({ text, announced }: Passage, block: CommentBlock, file: SourceFile): boolean {
  if (isSetUp(block.next) && /^(?:import|load|includ)\w* .{0,60}\b(?:modul|librar|packag)/i.test(text)) return true;
  if (announced || speaksOfItself(text)) return false;
  const share = hasParameters(block) ? 0 : shareOfName(file.fileName, text);
  if (
    isAboutVariable(text, block, file.fileName) ||
    (share === 0 && isAboutStatement(text, block)) ||
    (share < 0.5 && !tellsWhatItDoes(text) && echoesStatement(text, block, file)) ||
    (share < 0.7 && isOneOfMany(block, file))
  )
    return true;
  if (share < 0.5 && !tellsWhatItDoes(text) && isSectionBanner(block, file)) return true;
  return (share < 0.5 || STEP.test(text)) && !tellsWhatItDoes(text) && isFirstStep(block, file);
}
