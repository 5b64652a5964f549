// `@key value` and `@tool.key value`, as in JSDoc, Doxygen, Raycast and userscript blocks.

import { type CommentLine, indentOf, isRuler } from "./comments.ts";
import { type Field, flow, hasBlocks, valueBelow } from "./field.ts";

export type Reading = { fields: Field[]; /** The other lines, with the fields' lines blanked. */ rest: CommentLine[] };

const AT_TAG =
  /^\s*(?:@|\\(?=(?:brief|short|details|file|authors?|version|date|copyright|param|returns?|note|see|ingroup)\b))(\p{L}[\p{L}\d_.-]*(?::[a-z]{2}(?:-\w+)?(?=\s))?)(?:\s*[:：](?!\/)\s*|\s+|$)(.*)$/isu;

/** A value goes on over empty lines while it is indented. */
function isIndentedBelow(lines: CommentLine[], at: number, indent: number): boolean {
  const next = lines.slice(at + 1, at + 4).find(({ text }) => text.trim() !== "");
  return next !== undefined && indentOf(next.text) > indent && !AT_TAG.test(next.text);
}

export function readAtTags(lines: CommentLine[]): Reading {
  const found: { key: string; parts: string[]; line: number; indent: number }[] = [];
  let open = false;
  const rest = lines.map(({ text, line }, at) => {
    const [, key, value = ""] = AT_TAG.exec(text) ?? [];
    const last = found.at(-1);
    // Tool tags such as `@raycast.title` take one line, so only an indented line continues one.
    const isText = text.trim() !== "" && !isRuler(text) && (!last?.key.includes(".") || /^\s{3}/.test(text));
    const carriesOn = open && (isText || (text.trim() === "" && isIndentedBelow(lines, at, last?.indent ?? 0)));
    if (key) found.push({ key, parts: [value], line, indent: indentOf(text) });
    else if (carriesOn) last?.parts.push(text);
    open = Boolean(key) || carriesOn;
    return { text: open ? "" : text, line };
  });
  const fields = found.map(({ key, parts, line }) => ({
    key,
    value:
      parts[0] && !hasBlocks(parts.slice(1))
        ? flow(parts)
        : [parts[0], valueBelow(key, parts.slice(1))].filter(Boolean).join("\n"),
    line,
  }));
  return { fields, rest };
}
