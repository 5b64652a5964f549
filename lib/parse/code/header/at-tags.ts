// `@key value` and `@tool.key value`, as in JSDoc, Doxygen, Raycast and userscript blocks.

import { type CommentLine, isRuler } from "./comments.ts";
import { type Field, flow, valueBelow } from "./field.ts";

export type Reading = { fields: Field[]; /** The other lines, with the fields' lines blanked. */ rest: CommentLine[] };

const AT_TAG =
  /^\s*(?:@|\\(?=(?:brief|short|details|file|authors?|version|date|copyright|param|returns?|note|see|ingroup)\b))([a-z][\w.-]*(?::[\w-]+)?):?(?:\s+(.*))?$/is;

export function readAtTags(lines: CommentLine[]): Reading {
  const found: { key: string; parts: string[]; line: number }[] = [];
  let open = false;
  const rest = lines.map(({ text, line }) => {
    const [, key, value = ""] = AT_TAG.exec(text) ?? [];
    const last = found.at(-1);
    // A tool reads its tags line by line, so only an indented line carries one on.
    const carriesOn = open && text.trim() !== "" && !isRuler(text) && (!last?.key.includes(".") || /^\s{3}/.test(text));
    if (key) found.push({ key, parts: [value], line });
    else if (carriesOn) last?.parts.push(text);
    open = Boolean(key) || carriesOn;
    return { text: open ? "" : text, line };
  });
  const fields = found.map(({ key, parts, line }) => ({
    key,
    value: parts[0] ? flow(parts) : valueBelow(key, parts),
    line,
  }));
  return { fields, rest };
}
