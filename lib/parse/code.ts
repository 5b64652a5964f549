// What a source file says about itself.

import { isBinary } from "../core/decode.ts";
import { type Language, PUREBASIC } from "../core/languages.ts";
import { nameOf } from "../core/paths.ts";
import { type Field, fieldsMeaning } from "./header/field.ts";
import { readHeader } from "./header/mod.ts";
import { type Include, readIncludes } from "./includes.ts";
import { type License, readLicense } from "./license.ts";

export type Code = {
  language: string;
  /** The highlight.js grammar. */
  highlight: string;
  binary: boolean;
  fields: Field[];
  description: string;
  headerTooLong: boolean;
  license: License;
  includes: Include[];
};

export function parseCode(path: string, text: string, language: Language): Code {
  const binary = isBinary(text);
  const source = binary ? "" : text;
  const { fields, description, comments, tooLong } = readHeader(source, language, nameOf(path));
  // The copy holds no slices of `text`, which would keep every file in memory.
  return structuredClone({
    language: language.name,
    highlight: language.highlight,
    binary,
    fields,
    description,
    headerTooLong: tooLong,
    license: readLicense(comments, fieldsMeaning(fields, "license")[0]?.value),
    includes: readIncludes(source, language),
  });
}

/** `CodeInfo.txt` is all header: its lines may carry any common comment mark, or none. */
export function parseCodeInfo(path: string, text: string): Code {
  const mark = /^\s*(;|#|\/\/|--|')/.exec(text)?.[1];
  return parseCode(path, mark ? text : text.replace(/^/gm, "; "), { ...PUREBASIC, lineComments: [mark ?? ";"] });
}
