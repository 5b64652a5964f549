// A header of fields that stands below some code, as is usual in SQL.

import type { CommentBlock } from "../header/comments.ts";
import { meaningOf } from "../header/field.ts";
import { readBlock } from "../header/mod.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { declaredIn } from "./fields.ts";

const NEAR_THE_TOP = 80;
const DECLARES = /^\W{0,12}(?:desc|purpose|summary|synopsis|brief)/i;

/** A function's comment can have fields too, so a late header must also have a key such as author or version. */
export function lateHeaderIn(blocks: CommentBlock[], fileName: string): Candidate[] {
  const block = blocks.find(({ leading, lines }) => !leading && lines.some(({ text }) => DECLARES.test(text.trim())));
  if (!block || (block.lines[0]?.line ?? 0) > NEAR_THE_TOP) return [];
  const { tagged, plain } = readBlock(block.lines, false);
  const fields = [...tagged, ...plain];
  const isHeader = fields.some(
    ({ key }) =>
      ["author", "version", "license", "date"].includes(meaningOf(key) ?? "") || /^(?:file|developer)$/i.test(key),
  );
  return isHeader ? candidatesFrom("help", declaredIn(fields, [block], fileName)[0]?.text) : [];
}
