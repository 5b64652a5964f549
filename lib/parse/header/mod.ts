// Reads a file's header, in whichever forms it is written.

import { type Language, PUREBASIC } from "../../core/languages.ts";
import { LIMITS } from "../../core/limits.ts";
import { withoutExtension } from "../../core/paths.ts";
import { readAtTags } from "./at-tags.ts";
import { type CommentBlock, commentBlocks, type CommentLine } from "./comments.ts";
import { type Field, fieldsMeaning, isUsualKey } from "./field.ts";
import { isMarked, readMarked } from "./marked.ts";
import { withoutNoise } from "./noise.ts";
import { readPlain } from "./plain.ts";
import { readPowerShellHelp } from "./powershell.ts";
import { readProse } from "./prose.ts";
import { readXmlTags } from "./xml-tags.ts";

export type Header = {
  fields: Field[];
  description: string;
  /** All comment text before the code, where the licence is. */
  comments: string;
  tooLong: boolean;
};

type BlockReading = { tagged: Field[]; plain: Field[]; prose: string; closed: boolean };

function readBlock(lines: CommentLine[], fileName: string, strict: boolean): BlockReading {
  if (isMarked(lines)) return { tagged: readMarked(lines), plain: [], prose: "", closed: true };
  const help = readPowerShellHelp(lines);
  const xml = readXmlTags(help.rest);
  const tags = readAtTags(withoutNoise(xml.rest));
  const plain = readPlain(tags.rest, strict);
  const tagged = [...help.fields, ...xml.fields, ...tags.fields];
  // `backup: copies things` in backup.sh, and `@file Copies things`, are descriptions.
  const summary =
    plain.fields.find(({ key }) => key === withoutExtension(fileName) && !isUsualKey(key)) ??
    tags.fields.find(({ key, value }) => key === "file" && value.includes(" "));
  // Beside tags, an empty `Optional parameters:` is a caption.
  const fields = plain.fields.filter((field) => field !== summary && (field.value !== "" || tagged.length === 0));
  return { tagged, plain: fields, prose: summary?.value || readProse(plain.rest, fileName), closed: plain.closed };
}

/** Tags that name their tool are a header wherever they stand, even below the imports. */
function toolTagsBelowCode(blocks: CommentBlock[]): Field[] {
  return blocks
    .filter((block) => !block.leading)
    .flatMap(({ lines }) => [...readXmlTags(lines).fields, ...readAtTags(lines).fields])
    .filter(({ key }) => key.includes("."));
}

export function readHeader(source: string, language: Language, fileName: string): Header {
  // PureBasic archives fix the header as one block; changelogs and notes follow it.
  const strict = language.name === PUREBASIC.name;
  const blocks = commentBlocks(source, language, !/(?:@\w+\.|<\w+\.)(?:title|desc)/.test(source));
  const leading = blocks.filter((block) => block.leading);
  const comments = leading.map(({ lines }) => lines.map(({ text }) => text).join("\n")).join("\n\n");
  const fields: Field[] = [];
  let prose = "";
  let tooLong = false;
  for (const { lines } of leading) {
    const block = readBlock(lines, fileName, strict);
    const started = fields.length > 0 || prose !== "";
    const belongs = !started || block.tagged.length > 0 || block.plain.some(({ key }) => isUsualKey(key));
    if (belongs) fields.push(...[...block.tagged, ...block.plain].sort((a, b) => a.line - b.line));
    // Prose below a tool's tags is about the code that follows.
    if (!started || !fields.some(({ key }) => key.includes("."))) prose ||= block.prose;
    tooLong ||= fields.length > 0 && !block.closed && belongs && (lines.at(-1)?.line ?? 0) > LIMITS.headerLines;
    if (block.closed || (strict && fields.length > 0)) break;
  }
  fields.push(...toolTagsBelowCode(blocks));
  const description = fieldsMeaning(fields, "description")[0]?.value ?? prose;
  tooLong ||= fields.reduce((sum, field) => sum + field.value.length, prose.length) > LIMITS.headerCharacters;
  tooLong ||= (fields.at(-1)?.line ?? 0) > LIMITS.headerLines;
  return { fields, description, comments, tooLong };
}
