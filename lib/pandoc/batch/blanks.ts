// Writes a template part's variables as a Lua table, with numbered placeholders ("blanks") instead of the strings.
// Pages that differ only in their strings then share one pandoc job, and each fills its own strings into the result.

import { randomUUID } from "node:crypto";
import { memoize } from "../../core/collections.ts";
import { escapeHtml } from "../../core/text.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import { edited, plainFencesOf } from "../../parse/prose/markdown/mod.ts";
import type { Escaping } from "../../plan/types.ts";
import { escapeFor, htmlOf, isEmpty, isWritten, quotedKey, slotMarkOf } from "../literal.ts";
import type { TemplatePart } from "./template-parts.ts";

/** Random, so that no page can contain it. */
const BLANK = `z${randomUUID().slice(-10)}`;
const NUMBERED_BLANK = new RegExp(`${BLANK}(\\d+);`);

/**
 * Marks a fence's placeholder. Its line break survives only in a code block, which proves that pandoc read it as one.
 */
const CODE_MARK = `${BLANK}code`;
const MARKED_CODE = new RegExp(`(<code>\\s*)${CODE_MARK}\\n(?=${BLANK}\\d+;\\s*</code>)`, "g");

export type Form = { table: string; /** As HTML, by the number of their blank. */ texts: string[] };

const blankOf = memoize((at: number) => `"${BLANK}${at};",`);
const keyOf = memoize((key: string) => `[${quotedKey(key)}]=`);

export function formOf(variables: DataMap, { words, takesBlanks }: TemplatePart, escaping: Escaping): Form {
  const texts: string[] = [];
  const textOf = (html: string): string =>
    takesBlanks && html !== "" ? blankOf(texts.push(html) - 1) : `"${html.replaceAll("\\", "\\\\")}",`;

  function tableOf(map: DataMap): string {
    let members = "";
    // A pipe such as `pairs` reaches keys that the template does not name.
    for (const key in map)
      if ((words.has(key) || !takesBlanks) && isWritten(map, key)) members += keyOf(key) + luaOf(map[key]);
    // An empty table would be taken for an empty list.
    return `{${members || "_=true"}},`;
  }

  /** The value as Lua source, with a trailing comma. */
  function luaOf(value: Data): string {
    if (typeof value === "boolean") return value ? "true," : "false,";
    if (typeof value !== "object" || value === null) return textOf(htmlOf(escapeFor(escaping, String(value))));
    if (!Array.isArray(value)) {
      const mark = slotMarkOf(value);
      return mark ? textOf(mark) : tableOf(value as DataMap);
    }
    let items = "";
    for (const item of value as Data[]) items += isEmpty(item) ? '"",' : luaOf(item);
    return `{${items}},`;
  }

  return { table: tableOf(variables).slice(0, -1), texts };
}

/**
 * Replaces each fence's code with a placeholder and adds the code to `texts`. pandoc would parse it slowly, only to
 * escape it.
 */
export function withBlanksForCode(markdown: string, texts: string[]): string {
  const edits = plainFencesOf(markdown).flatMap(({ from, text }) => {
    // pandoc changes surrounding white space, control characters and decomposed accents, so those are left to it.
    const code = text.trim();
    if (code === "" || /[^\P{Cc}\t\n]/u.test(text) || text !== text.normalize()) return [];
    const start = from + text.indexOf(code);
    return { from: start, to: start + code.length, text: `${CODE_MARK}\n${BLANK}${texts.push(escapeHtml(code)) - 1};` };
  });
  return edited(markdown, edits);
}

/** Returns a function that fills a page's strings into a result. Undefined if pandoc did not read a fence as code. */
export function fillerOf(result: string): ((texts: string[]) => string) | undefined {
  const confirmed = result.replace(MARKED_CODE, "$1");
  if (confirmed.includes(CODE_MARK)) return undefined;
  const pieces = confirmed.split(NUMBERED_BLANK);
  return (texts) => pieces.reduce((html, piece, at) => html + (at % 2 === 0 ? piece : texts[Number(piece)]), "");
}
