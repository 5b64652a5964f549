// The marked form: `;:` starts a field, `;.` carries it on, `;|` keeps a line verbatim.

import type { CommentLine } from "./comments.ts";
import type { Field } from "./field.ts";

// The fold marks { } - may stand before the sign or right after it, and a space before the `|`.
const MARKED_LINE = /^[{}-]*(?: (?=\|))?([:.|])[{}-]?(.*)$/s;
const KEY_AND_VALUE = /^([^:]+):(.*)$/s;

export function isMarked(lines: CommentLine[]): boolean {
  return lines.some(({ text }) => /^[{}-]*:[^:]+:/.test(text));
}

export function withoutMarked(lines: CommentLine[]): CommentLine[] {
  return lines.map(({ text, line }) => ({ text: MARKED_LINE.test(text) ? "" : text, line }));
}

export function readMarked(lines: CommentLine[]): Field[] {
  const fields: Field[] = [];
  let joint = " ";
  for (const { text, line } of lines) {
    const [, sign, rest = ""] = MARKED_LINE.exec(text) ?? [];
    const field = fields.at(-1);
    if (sign === ":" && rest.trim()) {
      const [, key = rest, value = ""] = KEY_AND_VALUE.exec(rest) ?? [];
      fields.push({ key: key.trim(), value: value.trim(), line });
      joint = " ";
    } else if (field && sign === "|") {
      field.value += (field.value && (joint === "\n\n" ? joint : "\n")) + rest;
      joint = "\n";
    } else if (field && sign === ".") {
      if (rest.trim()) field.value += (field.value && joint) + rest.trim();
      joint = rest.trim() ? " " : "\n\n";
    }
  }
  return fields.map((field) => ({ ...field, value: field.value.trimEnd() }));
}
