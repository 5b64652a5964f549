// A part's variables as a Lua table, with numbered blanks for its texts. Pages that differ only in their texts then
// give pandoc the same job, and each puts its own texts into the one result.

import { randomUUID } from "node:crypto";
import { memoize } from "../../core/collections.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import type { Escaping } from "../../plan/types.ts";
import { escapeFor, htmlOf, isEmpty, isWritten, quotedKey, slotMarkOf } from "../literal.ts";
import type { TemplatePart } from "./template-parts.ts";

/** No page can hold this, as none can know it. */
const BLANK = `z${randomUUID().slice(-10)}`;
const NUMBERED_BLANK = new RegExp(`${BLANK}(\\d+);`);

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

/** Gives the function that puts a page's texts into a result. */
export function fillerOf(result: string): (texts: string[]) => string {
  const pieces = result.split(NUMBERED_BLANK);
  return (texts) => pieces.reduce((html, piece, at) => html + (at % 2 === 0 ? piece : texts[Number(piece)]), "");
}
