// A part's variables as a Lua table, with numbered blanks for its texts. Pages that differ only in their texts then
// give pandoc the same job, and each puts its own texts into the one result.

import { randomUUID } from "node:crypto";
import { memoize } from "../../core/collections.ts";
import { escapeHtml } from "../../core/text.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import { edited, plainFencesOf } from "../../parse/prose/markdown/mod.ts";
import type { Escaping } from "../../plan/types.ts";
import { escapeFor, htmlOf, isEmpty, isWritten, quotedKey, slotMarkOf } from "../literal.ts";
import type { TemplatePart } from "./template-parts.ts";

/** No page can hold this, as none can know it. */
const BLANK = `z${randomUUID().slice(-10)}`;
const NUMBERED_BLANK = new RegExp(`${BLANK}(\\d+);`);

/** With the line break, a blank can come back between `code` tags only from a fence. */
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

  /** With the comma that follows it. */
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

/** pandoc reads code as slowly as prose, only to escape it. So a blank stands for it, and `texts` gets the code. */
export function withBlanksForCode(markdown: string, texts: string[]): string {
  const edits = plainFencesOf(markdown).flatMap(({ from, text }) => {
    // pandoc has its own ways with white space at the ends, with control characters and with accents.
    const code = text.trim();
    if (code === "" || /[^\P{Cc}\t\n]/u.test(text) || text !== text.normalize()) return [];
    const start = from + text.indexOf(code);
    return { from: start, to: start + code.length, text: `${CODE_MARK}\n${BLANK}${texts.push(escapeHtml(code)) - 1};` };
  });
  return edited(markdown, edits);
}

/** Gives the function that puts a page's texts into a result, unless pandoc saw no code where we did. */
export function fillerOf(result: string): ((texts: string[]) => string) | undefined {
  const confirmed = result.replace(MARKED_CODE, "$1");
  if (confirmed.includes(CODE_MARK)) return undefined;
  const pieces = confirmed.split(NUMBERED_BLANK);
  return (texts) => pieces.reduce((html, piece, at) => html + (at % 2 === 0 ? piece : texts[Number(piece)]), "");
}
