// What a source file says about itself.

import { isBinary } from "../../core/decode.ts";
import { type Language, PUREBASIC } from "../../core/languages/mod.ts";
import { nameOf } from "../../core/paths.ts";
import type { CodeFormat, Opening } from "./code-format.ts";
import { type Credits, creditsOf } from "./credits/mod.ts";
import { type Candidate, located } from "./description/candidate.ts";
import { describeFile, hasProse } from "./description/mod.ts";
import type { CommentLine } from "./header/comments.ts";
import type { Field } from "./header/field.ts";
import { type LooseField, looseFieldsIn } from "./header/loose.ts";
import { readHeader } from "./header/mod.ts";
import { type Include, readIncludes } from "./includes/mod.ts";
import { type OwnLicense, readOwnLicense } from "./license/mod.ts";
import { type Packaging, readPackaging } from "./packaging.ts";
import { type SourceFile, sourceFileOf } from "./source-file.ts";

export type Code = {
  language: string;
  /** The highlight.js grammar. */
  highlight: string;
  binary: boolean;
  fields: Field[];
  /** Lines such as `Key - value`, which become fields only if many headers in the collection have that key. */
  looseFields: LooseField[];
  /** The best of `candidates`. The model, which sees the whole archive, may choose another. */
  description: string;
  candidates: Candidate[];
  /** The heading of its docstring or opening Markdown. */
  heading: CommentLine | undefined;
  credits: Credits;
  /** Whether it opens with a comment, whatever that says. */
  commented: boolean;
  /** Set for a file with no header and no description that has other text, which was judged to describe nothing. */
  rejectedProse?: true;
  headerTooLong: boolean;
  /** Why a file in a feature's format cannot be read. */
  fault?: string | undefined;
  license: OwnLicense;
  includes: Include[];
};

export function parseCode(path: string, text: string, language: Language, format?: CodeFormat): Code {
  return parsePackagedCode(path, text, language, format).code;
}

export function parsePackagedCode(
  path: string,
  text: string,
  language: Language,
  format?: CodeFormat,
): { code: Code; packaging: Packaging | undefined } {
  const binary = isBinary(text);
  // A script may hold a stray NUL byte. The lines above it can still be read.
  const file = sourceFileOf(
    binary ? text.slice(0, text.lastIndexOf("\n", text.indexOf("\0")) + 1) : text,
    language,
    nameOf(path),
  );
  return { code: codeOf(file, binary, format?.opening(file.source)), packaging: readPackaging(file) };
}

function codeOf(file: SourceFile, binary: boolean, opening: Opening | undefined): Code {
  const { source, language } = file;
  const header = readHeader(file);
  const { candidates, heading, fields } = describeFile(file, header, opening);
  const commented =
    header.fields.length > 0 || header.prose.some(({ rest }) => rest.some(({ text }) => /[\p{L}\p{N}]/u.test(text)));
  // Cloned, because V8's substrings of `text` would keep every file in memory.
  return structuredClone({
    language: language.name,
    highlight: language.highlight,
    binary,
    fields,
    looseFields: looseFieldsIn(header.prose.flatMap(({ rest }) => rest)),
    description: candidates[0]?.text ?? "",
    candidates: candidates.map((candidate) => located(candidate, source)),
    heading,
    credits: creditsOf(file, header),
    commented,
    ...(!commented && candidates.length === 0 && hasProse(file) && { rejectedProse: true as const }),
    headerTooLong: header.tooLong,
    fault: opening?.fault,
    license: readOwnLicense(file),
    includes: readIncludes(source, language),
  });
}

/** `CodeInfo.txt` is all header: its lines may carry any common comment mark, or none. */
export function parseCodeInfo(path: string, text: string): Code {
  const mark = /^\s*(;|#|\/\/|--|')/.exec(text)?.[1];
  return parseCode(path, mark ? text : text.replace(/^/gm, "; "), { ...PUREBASIC, lineComments: [mark ?? ";"] });
}
