// Filters that take values out of a script's text, for an index that needs more than the header's fields.

import { type Liquid, toValue } from "liquidjs";
import { escapeRegExp } from "../../core/text.ts";
import { literalAt } from "../../parse/code/description/literal.ts";

const textOf = (value: unknown): string => String((toValue(value) as string | undefined) ?? "");

const NUMBER = /^[ \t]*(-?\d+(?:\.\d+)*)[ \t]*(?:[,;)}#\r\n]|$)/;

function valueAt(source: string, offset: number): string | undefined {
  return literalAt(source, offset) ?? NUMBER.exec(source.slice(offset, offset + 100))?.[1];
}

/** The first string or number that the code gives to a variable or a key, as in `contact => 'a' . 'b'`. */
export function assigned(source: string, name: string): string | null {
  const start = String.raw`(?:^[ \t]{0,80}(?:(?:my|our|local|const|let|var) )?|[{(,][ \t]{0,80})["'$]?`;
  const assignment = new RegExp(String.raw`${start}${escapeRegExp(name)}["']?\s{0,80}(?:=>|:=|=(?!=)|:)`, "gm");
  for (const { 0: found, index } of source.matchAll(assignment)) {
    const before =
      source
        .slice(Math.max(0, index - 200), index)
        .split("\n")
        .at(-1) ?? "";
    const value = /^\s*(?:#|\/\/|--|;)/.test(before) ? undefined : valueAt(source, index + found.length);
    if (value !== undefined) return value;
  }
  return null;
}

/** Each match of a regular expression, or its first group. The pattern is the owner's, and runs under the time limit. */
function matches(source: string, pattern: string): string[] {
  return [...source.matchAll(new RegExp(pattern, "gm"))].map((found) => found[1] ?? found[0]);
}

export function setExtractingFilters(liquid: Liquid): void {
  liquid.registerFilter("assigned", (value: unknown, name: unknown) => assigned(textOf(value), textOf(name)));
  liquid.registerFilter("matches", (value: unknown, pattern: unknown) => matches(textOf(value), textOf(pattern)));
}
