// Finds comment blocks and takes their marks off, so the header readers see plain lines.

import { memoize } from "../../../core/collections.ts";
import type { Language } from "../../../core/languages/mod.ts";
import { LIMITS } from "../../../core/limits.ts";
import { ruleMatching } from "../../../core/rule.ts";
import { escapeRegExp } from "../../../core/text.ts";
import { PREAMBLE } from "./preamble.ts";

export type CommentLine = { text: string; line: number };
export type CommentBlock = {
  lines: CommentLine[];
  /** Whether no code comes before it. */
  leading: boolean;
  /** The mark that opens it; empty for line comments. */
  opening: string;
  /** Whether it is written for a documentation tool, as `/**`, `///` and docstrings are, and so may hold markup. */
  hasMarkup: boolean;
  /** Whether only a shebang and lines such as `@echo off` are above it, without even an empty line. */
  atTop: boolean;
  /** The line right below it. */
  next: string;
  /** The first line below it that is not empty. */
  following: string;
};

const DOC_COMMENT = /^\s*(?:\/\*[*!]|\/\/[/!]|[ru]?(?:"""|'''))/;

/** The shell has no block comments, so authors write a here-document or a string that nothing reads. */
const UNUSED_TEXT = /^(?::? ?<<-? ?["']?([^\s"'=<]{1,30})["']?(?= *$)|: '(?= *$))/;

const lineCommentPattern = memoize((language: Language): RegExp => {
  // `rem` needs a space after it; `#` may be doubled, and `//` followed by Rust's `!`.
  const marks = language.lineComments.map((mark) =>
    /\w$/.test(mark) ? `${escapeRegExp(mark)}(?=\\s|$)` : `${escapeRegExp(mark)}+${mark === "//" ? "!?" : ""}`,
  );
  return new RegExp(marks.length > 0 ? `^\\s*(?:${marks.join("|")})` : "(?!)", "i");
}, new WeakMap());

const commentStartPattern = memoize(({ name, lineComments, blockComments }: Language): RegExp => {
  const marks = [...lineComments, ...blockComments.map(([open]) => open)].map(escapeRegExp);
  if (name === "Shell") marks.push(":", "<<");
  return new RegExp(marks.length > 0 ? `^\\s*(?:${marks.join("|")})` : "(?!)", "i");
}, new WeakMap());

/** What a line comment says; undefined for any other line. */
export function commentText(line: string, language: Language): string | undefined {
  const mark = lineCommentPattern(language).exec(line)?.[0];
  if (mark === undefined || blockMarksOpening(line, language)) return undefined;
  // A line such as `########` becomes a ruler, so that the header readers still see it.
  return mark.trim().length > 4 && mark === line.trimEnd() ? "-----" : line.slice(mark.length);
}

function readLineComments(lines: string[], start: number, language: Language): CommentLine[] {
  const found: CommentLine[] = [];
  for (let at = start; at < lines.length; at++) {
    const text = commentText(lines[at] ?? "", language);
    if (text === undefined) break;
    found.push({ text, line: at + 1 });
  }
  return found;
}

function blockMarksOpening(line: string, language: Language): [string, string] | undefined {
  const [unused, mark] = (language.name === "Shell" && UNUSED_TEXT.exec(line)) || [];
  if (unused) return [unused, mark ?? "'"];
  return language.blockComments.find(([open]) => line.trimStart().startsWith(open));
}

function readBlockComment(lines: string[], start: number, [open, close]: [string, string]): CommentLine[] {
  const found: CommentLine[] = [];
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const rest = at === start ? line.trimStart().slice(open.length) : line;
    const end = rest.indexOf(close);
    const text = end === -1 ? rest : rest.slice(0, end);
    const starred = open.endsWith("*") ? text.replace(at === start ? /^[*!](?!\*)/ : /^\s*\*{1,2}(?!\*)/, "") : text;
    found.push({ text: starred, line: at + 1 });
    if (end !== -1) break;
  }
  return found;
}

/** Lines that are each a whole `/* … *\/` are one comment, as line comments are. */
function readBlockComments(lines: string[], start: number, marks: [string, string]): CommentLine[] {
  const [open, close] = marks;
  const isWhole = (line = ""): boolean =>
    open !== close &&
    line.trimStart().startsWith(open) &&
    line.indexOf(close, open.length) === line.trimEnd().length - close.length;
  const found = readBlockComment(lines, start, marks);
  for (let at = start; isWhole(lines[at]) && isWhole(lines[at + 1]); at++)
    found.push(...readBlockComment(lines, at + 1, marks));
  return found;
}

/** Some authors put a line comment mark on each line inside a block comment too. */
function withoutInnerMarks(lines: CommentLine[], language: Language): CommentLine[] {
  const worded = lines.filter(({ text }) => /\p{L}/u.test(text));
  const isMarked = worded.length > 2 && worded.every(({ text }) => commentText(text, language) !== undefined);
  return isMarked ? lines.map(({ text, line }) => ({ text: commentText(text, language) ?? text, line })) : lines;
}

/** Undefined for a line of code. */
function commentAt(lines: string[], at: number, language: Language): CommentLine[] | undefined {
  const marks = blockMarksOpening(lines[at] ?? "", language);
  const found = marks ? readBlockComments(lines, at, marks) : readLineComments(lines, at, language);
  return found.length === 0 ? undefined : marks ? withoutInnerMarks(found, language) : found;
}

/** The blocks near the top of a file. */
export function commentBlocks(all: string[], language: Language): CommentBlock[] {
  const lines = all.slice(0, LIMITS.headerLines + 1);
  const blocks: CommentBlock[] = [];
  const commentStart = commentStartPattern(language);
  let leading = true;
  let atTop = true;
  for (let at = lines[0]?.startsWith("#!") ? 1 : 0; at < lines.length; at++) {
    if (lines[at]?.startsWith("<?php")) lines[at] = lines[at]?.replace(/^<\?php\s+(?=[/#])/, "") ?? "";
    const line = lines[at] ?? "";
    // Most lines are code below the header, so they get only the cheapest test.
    if (!leading && !commentStart.test(line)) continue;
    // Below the header, only a line such as `#Requires` can look like a comment and be none.
    const skipped = leading
      ? line.trim() === "" || isPreamble(line)
      : /^\s*(?:#\w|[:{])/.test(line) && isPreamble(line);
    const found = skipped ? undefined : commentAt(lines, at, language);
    if (found) {
      at += found.length - 1;
      blocks.push({
        lines: found,
        leading,
        opening: blockMarksOpening(line, language)?.[0] ?? "",
        hasMarkup: DOC_COMMENT.test(line),
        atTop,
        next: lines[at + 1] ?? "",
        following: lines.slice(at + 1, at + 4).find((each) => each.trim() !== "") ?? "",
      });
    } else if (!skipped) leading = false;
    atTop &&= skipped && line.trim() !== "" && !line.startsWith("set ");
  }
  return blocks;
}

export function firstLineOf({ lines }: CommentBlock): number {
  return lines[0]?.line ?? 0;
}

export function lastLineOf({ lines }: CommentBlock): number {
  return lines.at(-1)?.line ?? 0;
}

export function isPreamble(line: string): boolean {
  return ruleMatching(PREAMBLE, line.trim()) !== undefined;
}

export function isRuler(text: string): boolean {
  return /^[^\p{L}\p{N}]*$/u.test(text) && /([-=*#_~+/;─━═])(?: ?\1){2}/.test(text);
}

export function indentOf(text: string): number {
  return /^\s*/.exec(text)?.[0].replaceAll("\t", "    ").length ?? 0;
}
