// A header's usage, parameters and examples, as the sections of a manual.

import { groupBy, isRecord } from "../../core/collections.ts";
import { type Field, labelOf } from "../../parse/code/header/field.ts";
import { type ManualRole, roleOf } from "./field-roles.ts";
import { linkedParts, type TextPart, withoutScheme } from "./linked-text.ts";
import type { Strings } from "../strings.ts";
import { unwrapped } from "./unwrapped.ts";

type Parameter = { name: string; text: string; details?: string };
type Block = { code: string } | { parts: TextPart[] };

export type ManualSection = {
  title: string | undefined;
  subtitle?: string;
  folded?: boolean;
  parameters?: Parameter[];
  blocks: Block[];
};

const ORDER: ManualRole[] = ["about", "usage", "parameters", "examples", "remarks"];

export function isInManual(field: Field): boolean {
  return (ORDER as string[]).includes(roleOf(field));
}

/** A launcher's argument, such as `{ "type": "text", "placeholder": "Tags", "optional": true }`. */
function declaredParameter(json: string, strings: Strings): Parameter[] | undefined {
  try {
    const declared: unknown = JSON.parse(json);
    if (!isRecord(declared)) return undefined;
    const { placeholder, name = placeholder, type, optional, data } = declared;
    const choices = Array.isArray(data) ? data.filter(isRecord).map((choice) => choice["title"]) : [];
    const notes = [choices.join(" | ") || type, optional === true && strings["optional"]];
    return typeof name === "string"
      ? [{ name, text: notes.filter((each) => typeof each === "string").join(", ") }]
      : undefined;
  } catch {
    return undefined;
  }
}

/** Reads lines such as `-v, --verbose Says more`. An indented line continues the one before. */
function parameterLines(text: string): Parameter[] | undefined {
  const found: Parameter[] = [];
  for (const line of text.split("\n").filter((each) => each.trim())) {
    const last = found.at(-1);
    const gap = / {2,}| [-–] |: |\t/.exec(line.trim());
    const name = line.trim().slice(0, gap?.index);
    if (last && /^\s+[^\s-]/.test(line)) last.text = `${last.text} ${line.trim()}`.trim();
    else if (name.length <= 40 && (name.startsWith("-") || (gap && !name.includes(" "))))
      found.push({
        name,
        text: gap
          ? line
              .trim()
              .slice(gap.index + gap[0].length)
              .replace(/^\s*[-–:#] /, "")
              .trim()
          : "",
      });
    else return undefined;
  }
  return found;
}

/** Undefined for a field in no known shape, which is then shown as it was written. */
function parametersIn({ key, value }: Field, strings: Strings): Parameter[] | undefined {
  const named = /^parameter (.+)/i.exec(key)?.[1];
  if (named) return [{ name: named, text: value.replace(/(?<!\n)\n(?![\n\s*-])/g, " ") }];
  if (/^\{\s*"/.test(value)) return declaredParameter(value, strings);
  // `@param {number} width - How wide`
  const tag = /^(?:param|arg)$/.test(key) && /^(?:\{([^{}]*)\} )?(\S+)(?: -)? ?([^]*)$/.exec(value);
  if (tag) return [{ name: tag[2] ?? "", text: [tag[1] && `(${tag[1]})`, tag[3]].filter(Boolean).join(" ") }];
  return parameterLines(value);
}

export function prose(written: string): Block {
  const text = unwrapped(written);
  return { parts: linkedParts(text, withoutScheme) ?? [{ text }] };
}

/** Whether it is prose: several words in a row, and no command-line syntax. */
function isSentences(text: string): boolean {
  return /^(?:[*-] |\d\. )?\p{L}+(?: \p{L}+,?){3}/u.test(text) && !/\s--?\w|[=|$<>{}\\]|\w\(|\S {3}/.test(text);
}

/** An example is often a command, and below it a paragraph that explains it. */
function commandBlocks(text: string): Block[] {
  const runs: { isProse: boolean; text: string }[] = [];
  for (const paragraph of text.split(/\n{2,}/)) {
    const [last, isProse] = [runs.at(-1), isSentences(paragraph)];
    if (last?.isProse === isProse) last.text += `\n\n${paragraph}`;
    else runs.push({ isProse, text: paragraph });
  }
  return runs.map((run) => (run.isProse ? prose(run.text) : { code: run.text }));
}

function sectionsFor(role: ManualRole, fields: Field[], strings: Strings): ManualSection[] {
  if (role === "about") return [{ title: undefined, blocks: fields.map(({ value }) => prose(value)) }];
  if (role === "remarks") {
    return [...groupBy(fields, ({ key }) => labelOf(key).toLowerCase())].map(([key, same]) => ({
      title: key.charAt(0).toUpperCase() + key.slice(1),
      blocks: same.map(({ value }) => prose(value)),
    }));
  }
  const read = fields.map((field) => (role === "parameters" ? parametersIn(field, strings) : undefined));
  const blocks = fields.flatMap(({ value }, at) => (read[at] ? [] : commandBlocks(value)));
  return [{ title: strings[role], parameters: read.flatMap((each) => each ?? []), blocks }];
}

export function manualOf(fields: Field[], strings: Strings): ManualSection[] {
  const byRole = groupBy(fields, roleOf);
  return ORDER.flatMap((role) => (byRole.has(role) ? sectionsFor(role, byRole.get(role) ?? [], strings) : []));
}
