// Splits a template into blocks that can be filled separately: its lines, and the rows of a loop.

import { TEMPLATE_TOKEN } from "../../plan/find-template.ts";

/** If `rows` is set, the block is a loop over that list and can be filled one item at a time. */
export type TemplateBlock = { text: string; rows?: string };

const TOKEN_OR_LINE_END = new RegExp(`${TEMPLATE_TOKEN.source}|\n`, "g");
const OPENING = /^\$\{?\s*(?:if|for)\(/;
const CLOSING = /^\$\{?\s*end(?:if|for)\s*[$}]$/;
const BRANCH = /^\$\{?\s*(?:else|elseif\(.*|sep)\s*[$}]$/;
const CONDITION = /^((?:\$--.*\n)*)(\$if\(\w+\)\$\n)([^]*\n)\$endif\$\n?$/;
const LOOP = /^\$for\((\w+)\)\$\n([^]*\n)\$endfor\$\n$/;

/** The lines, with each `$if$` and `$for$` whole. A comment stays with the next line, as it changes how that is read. */
export function linesOf(text: string): string[] {
  const ends = [0];
  let depth = 0;
  let last = "";
  for (const { 0: token, index } of text.matchAll(TOKEN_OR_LINE_END)) {
    if (OPENING.test(token)) depth++;
    else if (CLOSING.test(token)) depth--;
    else if (token === "\n" && depth === 0 && !last.startsWith("$--")) ends.push(index + 1);
    last = token;
  }
  return ends.map((start, at) => text.slice(start, ends[at + 1])).filter(Boolean);
}

/** Whether the body of a condition or a loop has no `$else$` or `$sep$` of its own. */
function isOneBranch(inside: string): boolean {
  let depth = 0;
  for (const token of inside.match(TEMPLATE_TOKEN) ?? []) {
    depth += Number(OPENING.test(token)) - Number(CLOSING.test(token));
    if (depth < 0 || (depth === 0 && BRANCH.test(token))) return false;
  }
  return depth === 0;
}

function listOf(line: string): string | undefined {
  const [, list, inside = ""] = LOOP.exec(line) ?? [];
  return list && isOneBranch(inside) ? list : undefined;
}

/** For a block that is one condition on a variable: its text for when that is set, and for when it is not. */
export function branchesOf(block: string): { name: string; ifSet: string; ifUnset: string } | undefined {
  const [, , opening, inside = ""] = CONDITION.exec(block) ?? [];
  const lines = [...linesOf(inside), "$else$\n"];
  const at = lines.indexOf("$else$\n");
  const [ifSet, ifUnset] = [lines.slice(0, at).join(""), lines.slice(at + 1, -1).join("")];
  const name = /\((\w+)/.exec(opening ?? "")?.[1];
  return name && isOneBranch(ifSet) && isOneBranch(ifUnset) ? { name, ifSet, ifUnset } : undefined;
}

/**
 * Splits a loop off so that it is filled row by row. Each page's sidebar marks a different row, but the rows have only
 * a few shapes.
 */
export function cutAtRows(line: string): TemplateBlock[] {
  const rows = listOf(line);
  if (rows) return [{ text: line, rows }];
  const [, comments = "", opening, inside = ""] = CONDITION.exec(line) ?? [];
  const lines = opening && isOneBranch(inside) ? linesOf(inside) : [];
  const at = lines.findIndex(listOf);
  const list = listOf(lines[at] ?? "");
  if (!list) return [{ text: line }];
  const within = (some: string[]): string => `${opening}${some.join("")}$endif$\n`;
  return [
    { text: comments + within(lines.slice(0, at)) },
    { text: within(lines.slice(at, at + 1)), rows: list },
    { text: within(lines.slice(at + 1)) },
  ];
}
