// Header fields as facts.

import type { Fact } from "../../core/fact.ts";
import { type Field, fieldsMeaning, type Meaning } from "../../parse/code/header/field.ts";
import type { FoundResource } from "../types.ts";

type Headed = Pick<FoundResource, "main" | "fields">;

export function fieldRule({ key }: Pick<Field, "key">): string {
  return `the field "${key}"`;
}

/** One fact for each field with that meaning, best first. */
export function fieldFacts({ main, fields }: Headed, meaning: Meaning): Fact<string>[] {
  return fieldsMeaning(fields, meaning).map((field) => ({
    value: field.value,
    path: main.path,
    line: field.line,
    rule: fieldRule(field),
  }));
}

/** Merges lists, such as two `@tag` lines, into one fact at the first one's line. */
export function joined<Item>(facts: Fact<Item[]>[]): Fact<Item[]>[] {
  const filled = facts.filter(({ value }) => value.length > 0);
  const value = [...new Set(filled.flatMap((fact) => fact.value))];
  return filled.slice(0, 1).map((first) => ({ ...first, value }));
}
