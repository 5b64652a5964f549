// Follows `linguist-language`. Some owners set it only to colour GitHub's language bar, as in
// `*.js linguist-language=Python`, so it is not followed where it cannot be true.

import { isBinary } from "../../core/decode.ts";
import { BUILT_IN } from "../../core/languages/built-in.ts";
import { type Language, languageByName } from "../../core/languages/mod.ts";
import { hasSigns } from "../../core/languages/signs.ts";
import { languageNamed, nameBySpelling } from "../../core/languages/wider.ts";
import { extensionOf } from "../../core/paths.ts";
import type { Entry } from "../entry.ts";
import { isStatic } from "../roles.ts";
import { isNeverCode, parseAs } from "./script.ts";

function mayBeWrittenIn(stated: Language, path: string, table: Language[]): boolean {
  const own = languageByName(path, table);
  if (!own) return true;
  // The `languages` setting wins over `.gitattributes`.
  if (!BUILT_IN.includes(own)) return false;
  return hasSigns(extensionOf(path)) || own.lineComments.some((mark) => stated.lineComments.includes(mark));
}

/** The language that the file must be parsed again as, if `.gitattributes` names a new one for it. */
export function statedLanguageOf(
  { path, attributes, code, document, license }: Entry,
  table: Language[],
): string | undefined {
  const stated = attributes?.language;
  if (!stated || /^[*./]+$/.test(stated.rule) || (document ?? license) || isStatic(path)) return undefined;
  const name = nameBySpelling(stated.value, table);
  return name === code?.language || (isNeverCode(path) && extensionOf(path) !== "txt") ? undefined : name;
}

export function withStatedLanguage(entry: Entry, name: string, text: string, table: Language[]): Entry {
  const { path } = entry;
  const language = languageNamed(name, text, table);
  if (text === "" || isBinary(text) || !mayBeWrittenIn(language, path, table)) return entry;
  // Marked as guessed, so it gets no warnings and a tree that passed `check` still does.
  return { ...entry, ...parseAs(path, text, language), guessed: true, looksLikeCode: false, codeBy: "attributes" };
}
