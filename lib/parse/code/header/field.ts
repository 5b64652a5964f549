// A header's fields.

import { indentOf } from "./comments.ts";
import { knownKey, type Meaning, meaningOf, normalKey } from "./keys.ts";

export { isUsualKey, labelOf, type Meaning, meaningOf } from "./keys.ts";

export type Field = { key: string; value: string; line: number };

/** The filled fields with a meaning, best spelling first. */
export function fieldsMeaning(fields: Field[], meaning: Meaning): Field[] {
  const rank = ({ key }: Field): number => knownKey(key)?.rank ?? 0;
  return fields
    .filter((field) => field.value !== "" && meaningOf(field.key) === meaning)
    .sort((a, b) => rank(a) - rank(b));
}

export function valueMeaning(fields: Field[], meaning: Meaning): string | undefined {
  return fieldsMeaning(fields, meaning)[0]?.value;
}

/** The fields that a setting names, by their key in any case or by a synonym. */
export function fieldsNamed(fields: Field[], name: string): Field[] {
  const meaning = meaningOf(name);
  return fields.filter(({ key }) => normalKey(key) === normalKey(name) || (meaning && meaningOf(key) === meaning));
}

/** Flowing text: lines joined by a space, an empty line starting a paragraph. */
export function flow(lines: string[]): string {
  const paragraphs = lines
    .map((line) => line.trim())
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map((paragraph) => paragraph.replaceAll("\n", " ")).join("\n\n");
}

/** A value written below its key. Usage and examples keep their shape. */
export function valueBelow(key: string, lines: string[]): string {
  if (meaningOf(key) === "description") return flow(lines);
  const margin = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  return lines
    .map((line) => (line.trim() ? " ".repeat(indentOf(line) - margin) + line.trim() : ""))
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}
