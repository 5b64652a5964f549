// Reads a file's header, in whichever forms it is written.

import { PUREBASIC } from "../../../core/languages/mod.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { SourceFile } from "../source-file.ts";
import { readAtTags } from "./at-tags.ts";
import { headerBlocks } from "./below-code.ts";
import { unboxed } from "./box.ts";
import { type CommentBlock, type CommentLine, lastLineOf } from "./comments.ts";
import {
  functionHelp,
  hasPowerShellHelp,
  hasToolTags,
  toolTags,
  trailingFields,
  withoutHelpersHelp,
} from "./elsewhere.ts";
import { asGuessed, type Field, fieldsMeaning, isUsualKey } from "./field.ts";
import { withoutFoldMarks } from "./folds.ts";
import { readJson } from "./json.ts";
import { isMarked, readMarked, withoutMarked } from "./marked.ts";
import { withoutNoise } from "./noise.ts";
import { readPlain } from "./plain.ts";
import { readPowerShellHelp } from "./powershell.ts";
import { readXmlTags } from "./xml-tags.ts";

export type Header = {
  fields: Field[];
  /** The header's blocks, each with the lines that are left when fields and noise are blanked. */
  prose: { block: CommentBlock; rest: CommentLine[] }[];
  tooLong: boolean;
};

type BlockReading = { tagged: Field[]; plain: Field[]; rest: CommentLine[]; closed: boolean };

/** `strict` turns on PureBasic's conventions: fold marks, verbatim lines, and any ruler ends the header. */
export function readBlock(lines: CommentLine[], strict: boolean): BlockReading {
  const marked = isMarked(lines);
  const unmarked = marked ? withoutMarked(lines) : lines;
  const help = readPowerShellHelp(strict ? withoutFoldMarks(unmarked) : unboxed(unmarked));
  const json = readJson(help.rest);
  const xml = readXmlTags(json.rest);
  const tags = readAtTags(withoutNoise(xml.rest));
  const plain = readPlain(tags.rest, strict);
  if (marked) {
    const usual = plain.fields.filter(({ key }) => isUsualKey(key));
    return { tagged: readMarked(lines), plain: usual, rest: strict ? [] : plain.rest, closed: true };
  }
  const tagged = [...help.fields, ...json.fields, ...xml.fields, ...tags.fields];
  // In a header of tags, an empty `Optional parameters:` is a caption and not a field.
  const fields = plain.fields.filter((field) => field.value !== "" || tagged.length === 0);
  return { tagged, plain: fields, rest: plain.rest, closed: plain.closed };
}

function readLeading(leading: CommentBlock[], strict: boolean): Header {
  const header: Header = { fields: [], prose: [], tooLong: false };
  const { fields } = header;
  let started = false;
  let byTool = false;
  for (const block of leading) {
    const { tagged, plain, rest, closed } = readBlock(block.lines, strict);
    const belongs = !started || tagged.length > 0 || plain.some(({ key }) => isUsualKey(key));
    // Prose below a tool's tags is about the code that follows.
    if (!byTool) header.prose.push({ block, rest });
    const found = belongs ? [...tagged, ...plain].sort((a, b) => a.line - b.line) : [];
    fields.push(...(block.leading ? found : found.map(asGuessed)));
    byTool ||= tagged.some(({ key }) => key.includes("."));
    started ||= fields.length > 0 || rest.some(({ text }) => /\p{L} \p{L}/u.test(text));
    header.tooLong ||= fields.length > 0 && !closed && belongs && lastLineOf(block) > LIMITS.headerLines;
    if (closed || (strict && fields.length > 0)) break;
  }
  return header;
}

export function readHeader(file: SourceFile): Header {
  const { source, language, fileName, comments } = file;
  // In PureBasic archives the header is exactly one block. Later blocks are change logs and notes.
  const strict = language.name === PUREBASIC.name;
  const leading = withoutHelpersHelp(strict ? file.leading : headerBlocks(file), fileName);
  const header = readLeading(leading, strict);
  const above = header.fields.concat(hasToolTags(source) ? toolTags(comments) : []);
  const lacksHelp = fieldsMeaning(above, "description").length === 0 && hasPowerShellHelp(source, language);
  const fields = above.concat(lacksHelp ? functionHelp(file) : [], trailingFields(file));
  const tooLong =
    header.tooLong ||
    above.reduce((sum, field) => sum + field.value.length, 0) > LIMITS.headerCharacters ||
    (above.at(-1)?.line ?? 0) > LIMITS.headerLines;
  return { fields, prose: header.prose, tooLong };
}
