// A header's fields.

import { indentOf } from "./comments.ts";
import { knownKey, type Meaning, meaningOf, normalKey } from "./keys.ts";

export { isUsualKey, labelOf, type Meaning, meaningOf } from "./keys.ts";

export type Field = {
  key: string;
  value: string;
  line: number;
  /** Set by the model for a collection's own key: one from the `keys` setting, or one `learnt` from many headers. */
  meaning?: Meaning;
  learnt?: true;
  /** Not written as `Key: value` or a tag above the code, so it may not be meant as a field. */
  guessed?: true;
};

export function asGuessed(field: Field): Field {
  return { ...field, guessed: true };
}

export function meaningOfField({ key, meaning }: Pick<Field, "key" | "meaning">): Meaning | undefined {
  return meaning ?? meaningOf(key);
}

/** The non-empty fields with this meaning: the collection's own keys first, then known keys by rank. */
export function fieldsMeaning(fields: Field[], meaning: Meaning): Field[] {
  const rank = (field: Field): number => (field.meaning ? -2 : (knownKey(field.key)?.rank ?? 0));
  return fields
    .filter((field) => field.value !== "" && meaningOfField(field) === meaning)
    .sort((a, b) => rank(a) - rank(b));
}

export function valueMeaning(fields: Field[], meaning: Meaning): string | undefined {
  return fieldsMeaning(fields, meaning)[0]?.value;
}

/** The fields that a setting names, by their key in any case or by a synonym. */
export function fieldsNamed(fields: Field[], name: string): Field[] {
  const meaning = meaningOf(name);
  return fields.filter(
    (field) => normalKey(field.key) === normalKey(name) || (meaning && meaningOfField(field) === meaning),
  );
}

/** Unwraps text: lines are joined by a space, and an empty line starts a paragraph. */
export function flow(lines: string[]): string {
  const paragraphs = lines
    .map((line) => line.trim())
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map((paragraph) => paragraph.replaceAll("\n", " ")).join("\n\n");
}

/** Whether the text has Markdown headings, lists or fences, which `flow` would run together. */
export function hasBlocks(lines: string[]): boolean {
  const isBlock = (line: string): boolean => /^\s*(?:#{1,6} |[-*+] |\d{1,2}\. |```)/.test(line);
  const written = lines.join("\n").trim();
  return lines.some(isBlock) && (/\n\s*\n/.test(written) || written.startsWith("#"));
}

/** A value written below its key. Usage, examples and Markdown keep their shape. */
export function valueBelow(key: string, lines: string[]): string {
  if (meaningOf(key) === "description" && !hasBlocks(lines)) return flow(lines);
  const margin = Math.min(...lines.filter((line) => line.trim()).map(indentOf));
  return lines
    .map((line) => (line.trim() ? " ".repeat(indentOf(line) - margin) + line.trim() : ""))
    .join("\n")
    .replace(/^\n+/, "")
    .trimEnd();
}
