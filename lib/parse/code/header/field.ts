// A header's fields, and what their many spellings mean.

import { indentOf } from "./comments.ts";

export type Field = { key: string; value: string; line: number };

// Within a meaning, earlier spellings win.
const SYNONYMS = {
  title: ["title", "name", "script name", "scriptname", "script", "plugin name", "program"],
  description: [
    "description",
    "desc",
    "brief",
    "summary",
    "purpose",
    "about",
    "abstract",
    "overview",
    "fileoverview",
    "file overview",
    "short description",
    "script description",
    "synopsis",
    "objective",
    "beschreibung",
    "descripción",
    "descripcion",
    "descrição",
    "descricao",
    "descrizione",
    "описание",
    "描述",
    "说明",
    "功能",
    "概要",
  ],
  author: ["author", "authors", "author(s)", "written by", "created by", "by", "creator", "maintainer", "autor"],
  version: ["version", "ver", "revision", "release"],
  tags: ["tags", "tag", "keywords", "keyword", "topics", "labels"],
  os: ["os", "platform", "platforms", "operating system", "operating systems", "supported os"],
  requires: ["requires", "require", "depends", "depends on", "dependencies", "dependency", "requirements"],
  license: ["license", "licence", "spdx license identifier"],
  date: ["date", "created", "creation date", "published"],
};

export type Meaning = keyof typeof SYNONYMS;

const MEANINGS = new Map(
  Object.entries(SYNONYMS).flatMap(([meaning, keys]) => keys.map((key) => [key, meaning as Meaning] as const)),
);
const OTHER_USUAL_KEYS =
  /^(?:usage|examples?|copyright|url|website|homepage|source|e ?mail|contact|updated|modified|file(?: ?name)?|.* forum)$/;

/** A key without its tool: `xbar.author.github` gives `author.github`. */
export function labelOf(key: string): string {
  return key.replace(/^[a-z][\w-]*\.(?=\w)/, "");
}

function normalKey(key: string): string {
  return labelOf(key)
    .toLowerCase()
    .replace(/[\s_-]+/g, " ");
}

export function meaningOf(key: string): Meaning | undefined {
  return MEANINGS.get(normalKey(key));
}

export function isUsualKey(key: string): boolean {
  return meaningOf(key) !== undefined || OTHER_USUAL_KEYS.test(normalKey(key));
}

/** The filled fields with a meaning, best spelling first. PowerShell's `.SYNOPSIS` is its summary. */
export function fieldsMeaning(fields: Field[], meaning: Meaning): Field[] {
  const rank = ({ key }: Field): number => (key === "SYNOPSIS" ? -1 : SYNONYMS[meaning].indexOf(normalKey(key)));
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
