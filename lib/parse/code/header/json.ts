// A comment that opens with a JSON object, as in Jenkins' Scriptler and ISF shaders. Few of them are valid JSON.

import { withoutTags } from "../description/markup.ts";
import type { Reading } from "./at-tags.ts";
import type { CommentLine } from "./comments.ts";
import { type Field, flow, meaningOf } from "./field.ts";

const OPENING = /^[\w *]{0,30}\{\s*(?:"|$)/;
const STRING = /"(?:[^"\\]|\\.){0,2000}"|'(?:[^'\\]|\\.){0,2000}'/;
const TOKEN = new RegExp(`${STRING.source}|[{}[\\]:,]`, "g");

function unquoted(token: string): string {
  const text = token.slice(1, -1).replace(/\\(.)/g, (_, char: string) => (char === "n" ? "\n" : char));
  return flow(text.split("\n"));
}

/** Each outer key is a field, whose value is the strings in it. */
export function readJson(lines: CommentLine[]): Reading {
  const start = lines.findIndex(({ text }) => text.trim() !== "");
  if (!OPENING.test(lines[start]?.text ?? "")) return { fields: [], rest: lines };
  const found: Field[] = [];
  let depth = 0;
  let end = start;
  for (const { text, line } of lines.slice(start)) {
    const tokens = text.slice(0, 4000).match(TOKEN) ?? [];
    for (const [at, token] of tokens.entries()) {
      const field = found.at(-1);
      if (token.length === 1) depth += Number("{[".includes(token)) - Number("}]".includes(token));
      else if (tokens[at + 1] !== ":") {
        if (field && depth < 4) field.value += `${field.value && ", "}${unquoted(token)}`;
      } else if (depth === 1) found.push({ key: unquoted(token), value: "", line });
    }
    end++;
    if (depth <= 0) break;
  }
  const isDescribed = found.some(({ key }) => meaningOf(key) === "description");
  const fields = found.map((field) =>
    field.key === "comment" && !isDescribed ? { ...field, key: "description", value: withoutTags(field.value) } : field,
  );
  // Without a description key, the JSON may just be sample output.
  if (!fields.some(({ key }) => meaningOf(key) === "description")) return { fields: [], rest: lines };
  return { fields, rest: lines.map((each, at) => (at < end ? { ...each, text: "" } : each)) };
}
