// Descriptions that the header declares.

import type { CommentBlock } from "../header/comments.ts";
import { type Field, fieldsMeaning, flow, hasBlocks, isUsualKey } from "../header/field.ts";
import { isAside, isPlaceholder } from "./asides.ts";
import type { Candidate } from "./candidate.ts";
import { withoutCertainMarkup, withoutMarkup } from "./markup.ts";
import { isNameOf, restatesName, shareOfName } from "./names.ts";
import { passagesIn } from "./passages.ts";
import { withoutSignOff } from "./sentences.ts";
import { isForeign, readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

// Keys whose values are metadata, never a description.
const FACT =
  /\b(?:category|status|type|group|language|level|difficulty|tested|compat\w*|notes?|warning|todo|history|change\w*|update\w*|modified|install\w*|config\w*|param\w*|arg\w*|options?|inputs?|outputs?|returns?|credits?|thanks|based|inspired|ref\w*|see|link|project|package|company|team|owner|\w*author\w*|contribut\w+|develop\w+|time|space|complexity|path|run|compile|syntax|env\w*|prereq\w*|important|id|use|compil\w+|execution|data|\w*title|\w*name|step|part|tip|hint)\b/i;

export function announcesFact(key: string): boolean {
  return FACT.test(key);
}

// Keys that may hold a description, or just a name.
const SUBJECT =
  /^(?:function|functionality|task|goal|aim|problem(?: statement)?|question|info|what|does|d[ei][sc]{1,3}\w{2,6}ion)$/i;

/** A value stays as typed, unless a tool would read it as markup: in its own tag, or in a doc comment. */
function descriptionOf({ key, value, line }: Field, blocks: CommentBlock[], fileName: string): string {
  const isMarkedUp =
    /^brief$|\w\.\w/.test(key) ||
    blocks.some(({ hasMarkup, lines }) => hasMarkup && lines.some((each) => each.line === line));
  const lines = value.split("\n");
  if (/^(?:#{1,6} |!\[)/.test(value) || (hasBlocks(lines) && /^about$/i.test(key)))
    return (
      passagesIn(
        lines.filter((each) => !each.startsWith("#")),
        fileName,
        1,
      )[0]?.text ?? ""
    );
  const said = withoutSignOff(isMarkedUp ? descriptionIn(value) : value);
  // Strips a leading version, a plugin's trailing one, and a trailing `---` or `###` left from a banner.
  return said
    .replace(/^[([]?v(?:er\.?)? ?\d+\.\d[\w.]*[)\]]? +(?:- )?(?=\P{Ll})/u, "")
    .replace(/(?<=\p{L}) [-=*#]{2,}$/u, "")
    .replace(/ [([]?v(?:er)?\.? ?\d+\.\d+\.\d+(?:[\])]|\([\d/.-]+\))?$/i, (version) =>
      /^plugindesc/i.test(key) ? "" : version,
    );
}

/** The words of a value that is written in markup. */
export function descriptionIn(value: string): string {
  return withoutCertainMarkup(value.replace(/^[>|] (?=\p{Lu})/u, ""));
}

/** Whether it is one of several `@desc` tags and follows a `@param`, and so describes that parameter. */
function isOfParameter(field: Field, fields: Field[]): boolean {
  const above = fields.slice(0, fields.indexOf(field)).slice(-4);
  const isOneOfMany = fields.some((other) => other !== field && other.key === field.key);
  return isOneOfMany && above.some(({ key }) => /^(?:param|arg|command|option)\b/i.test(key));
}

export function declaredIn(fields: Field[], blocks: CommentBlock[], fileName: string): Candidate[] {
  const declared = fieldsMeaning(fields, "description").filter(
    (field) => !isPlaceholder(field.value) && !isOfParameter(field, fields),
  );
  // A synopsis is a summary in PowerShell, and elsewhere often a command line.
  const isCall = ({ key, value }: Field): boolean =>
    /^synopsis$/i.test(key) &&
    ((!value.includes(" ") && isNameOf(fileName, value)) || (key !== "SYNOPSIS" && /^\S+ [[<-]/.test(value)));
  return declared
    .filter((field) => !isCall(field))
    .slice(0, 2)
    .map((field): Candidate => ({ origin: "field", text: descriptionOf(field, blocks, fileName), line: field.line }))
    .filter(({ text }) => text !== "");
}

/** Whether the next line has an unknown key too, which shows that both are real fields. */
function isInTable({ line }: Field, fields: Field[]): boolean {
  return fields.some((other) => other.line === line + 1 && !isUsualKey(other.key) && !/ \p{Ll}/u.test(other.key));
}

/**
 * A "field" that is really a sentence with a colon or tag: `backup: copies things` in backup.sh, `@file Copies things`,
 * or a first line `Tables: sizes and row counts`.
 */
export function proseField(
  fields: Field[],
  fileName: string,
  firstLine: number,
): { field: Field; text: string } | undefined {
  for (const field of fields.slice(0, 20)) {
    const { key, line } = field;
    const value = withoutMarkup(flow(field.value.split("\n\n", 1)[0]?.split("\n") ?? []));
    if (wordCount(value) < 2) continue;
    const isOwn =
      (SUBJECT.test(key) && wordCount(value) > 2) ||
      (key.includes(" ") && restatesName(fileName, key, 1) && (tellsWhatItDoes(value) || value.startsWith("will "))) ||
      (key === "file" && !field.value.includes("\n")) ||
      (isNameOf(fileName, key) &&
        !isUsualKey(key) &&
        (fileName.startsWith(key) || line !== firstLine || readsAsDescription(value)));
    const isTopic =
      line === firstLine &&
      /^\p{Lu}(?!\S*\p{Ll}\p{Lu})/u.test(key) &&
      !isUsualKey(key) &&
      !FACT.test(key) &&
      (/\b\p{Ll}{3}/u.test(value) || isNameOf(fileName, key)) &&
      !value.includes(fileName) &&
      !isInTable(field, fields);
    if ((isOwn || isTopic) && !isAside(value))
      return { field, text: isOwn ? value.replace(`${fileName} `, "") : `${key}: ${value}` };
  }
  return undefined;
}

/** A field with any key whose value says what the file's name says: `Return: Counts the beans` in CountBeans.ahk. */
export function fieldMatchingName(fields: Field[], fileName: string): Candidate[] {
  const tells = ({ key, value }: Field): boolean =>
    !isUsualKey(key) && value.length < 300 && tellsWhatItDoes(value) && shareOfName(fileName, value) >= 0.5;
  const field = fields.find(tells);
  return field ? [{ origin: "remark", text: flow(field.value.split("\n")), line: field.line }] : [];
}

/** Some authors put a description under `Usage`, instead of a command line. */
export function proseUnderUsage(fields: Field[], fileName: string): Candidate[] {
  const field = fields.find(({ key }) =>
    /^(?:usage|use|uso|utilisation|verwendung|использование|用法|使い方)$/i.test(key),
  );
  const text = field && passagesIn(field.value.split("\n"), fileName, 1)[0]?.text;
  if (!field || !text || wordCount(text) < 5 || /^\P{L}|^\p{Ll}|[[<$/\\|]|\w\.\w| --?\w/u.test(text)) return [];
  return tellsWhatItDoes(text) || speaksOfItself(text) || isForeign(text)
    ? [{ origin: "usage", text, line: field.line }]
    : [];
}
