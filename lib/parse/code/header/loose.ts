// Lines with a separator other than a colon, such as `Key - value`. They are fields if the key is a known one, or if
// many headers of the collection have it.

import { type CommentLine, indentOf } from "./comments.ts";
import { type Field, flow } from "./field.ts";

export type LooseField = Field & { separator: string };

const LOOSE =
  /^\s*(?:[[【](\p{L}[\p{L} ]{0,29})[\]】]:?|(\p{L}+(?: \p{L}+){0,2})(\s*(?:=>?|-+>|:)|\s+[-–—]+(?=\s)|\t| {2}))\s*(\S.*)$/su;
const MOST = 30;

/** `Key - value`, `Key = value`, `[Key] value`, or a key and a value in two columns. */
export function looseFieldOf({ text, line }: CommentLine): LooseField | undefined {
  const [, bracketed, key = bracketed, separator = "]", value = ""] = LOOSE.exec(text.slice(0, 2000)) ?? [];
  return key && key.length <= 30 && !value.startsWith("//")
    ? { key: key.trim(), value, line, separator: separator.trim() }
    : undefined;
}

export function looseFieldsIn(lines: CommentLine[]): LooseField[] {
  const found: LooseField[] = [];
  for (const [at, line] of lines.entries()) {
    const field = looseFieldOf(line);
    if (!field) continue;
    const below = lines.slice(at + 1, at + 12);
    const end = below.findIndex((each) => each.text.trim() === "" || indentOf(each.text) <= indentOf(line.text));
    const rest = below.slice(0, end === -1 ? undefined : end).map(({ text }) => text);
    if (found.push({ ...field, value: flow([field.value, ...rest]) }) === MOST) break;
  }
  return found;
}
