// Finds the lines of a source that are a licence's boilerplate, in any comment syntax.

import { lineAt } from "../core/text.ts";

/** From 1, both included. */
export type LineRange = { from: number; to: number };

/** A shorter notice is not worth folding. */
const FEWEST_LINES = 6;
const MOST_LINES = 800;

const GRANT =
  /Permission (?:is hereby granted|is granted to anyone|to use, copy)|is free software|Redistribution and use in|Licensed (?:under|to) the Apache|free and unencumbered|Source Code Form is subject|This software is provided ["']as.is|THE SOFTWARE IS PROVIDED/;
const LEGAL =
  /licen[sc]|copyright|©|\(c\) \d|all rights|warrant|permission|redistribut|liab(?:le|ility)|free software|public domain|(?:this|the|original) software|endorse or promote|this notice|source distribution|disclaimer/i;
const FIELD = /^\W*(?!copyright|licen[sc]e|spdx|https?:)(?:@\w|\w[\w -]{0,20}:\s)/i;

function hasWords(line: string): boolean {
  return /\p{L}/u.test(line.replace(/^\s*(?:@?rem|dnl)\b/i, ""));
}

/** The comment mark that a line starts with, if any. */
function markOf(line: string): string {
  return /^\s*(\/\/|--|[#;*%'!]|::|@?rem\b)/i.exec(line)?.[1] ?? "";
}

function isBlockEdge(line: string): boolean {
  return /\/\*|\*\/|"""|'''|\[\[|\]\]|<#|#>|\(\*|\*\)|^=\w/.test(line);
}

/** The farthest line from `start` in one direction that the licence reaches, paragraph by paragraph. */
function reach(lines: string[], start: number, step: 1 | -1): number {
  const mark = markOf(lines[start] ?? "");
  let reached = start;
  let paragraph = [start];
  const takeParagraph = (): boolean => {
    const text = paragraph.map((at) => (lines[at] ?? "").replace(/^\W+/, "")).join(" ");
    if (!LEGAL.test(text)) return false;
    // What stands above a notice in the same paragraph is most often the script's description.
    const top = paragraph.findLast((at) => LEGAL.test(lines[at] ?? "")) ?? reached;
    reached = step === 1 ? (paragraph.at(-1) ?? reached) : top;
    return step === 1 || top === paragraph.at(-1);
  };
  for (let at = start + step; Math.abs(at - start) < MOST_LINES; at += step) {
    const line = lines[at];
    const isWords = line !== undefined && hasWords(line);
    const isOurs = isWords && (mark === "" || markOf(line) === mark) && !FIELD.test(line) && !line.startsWith("#!");
    const isEdge = line === undefined || isBlockEdge(line);
    if (isOurs && (!isEdge || LEGAL.test(line))) paragraph.push(at);
    if (isOurs && !isEdge) continue;
    if ((paragraph.length > 0 && !takeParagraph()) || isWords || isEdge) break;
    // An empty line ends a run of line comments.
    if (mark !== "" && line.trim() === "" && !LEGAL.test(lines[at + step] ?? "")) break;
    paragraph = [];
  }
  return reached;
}

export function licenseBlockOf(source: string): LineRange | undefined {
  const found = GRANT.exec(source);
  if (!found) return undefined;
  const lines = source.split("\n");
  const start = lineAt(source, found.index) - 1;
  // A string in the code, such as `print("This is free software")`, is no notice.
  if (/[=(]\s*\w?["'`]|\b(?:echo|print\w*)\b/.test((lines[start] ?? "").slice(0, 200).split(found[0])[0] ?? ""))
    return undefined;
  const [from, to] = [reach(lines, start, -1) + 1, reach(lines, start, 1) + 1];
  const isAll = !lines.some((line, at) => (at + 1 < from || at + 1 > to) && hasWords(line));
  return to - from + 1 >= FEWEST_LINES && !isAll ? { from, to } : undefined;
}
