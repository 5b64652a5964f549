// A file's language, from its name, its shebang and its content.

import { type Language, languageByName, languageByShebang } from "./mod.ts";
import { extensionOf } from "../paths.ts";
import { BUILT_IN } from "./built-in.ts";
import { hasShebang, interpreterOf, programsOf } from "./shebang.ts";
import { hasSigns, nameBySigns } from "./signs.ts";
import { languageNamed, nameByExtension, nameByInterpreter, NOTEBOOK } from "./wider.ts";

export type Detected = {
  language: Language;
  /**
   * The language is only a guess (no built-in or configured extension, no plain script), so `check` demands nothing.
   */
  guessed: boolean;
};

/** Whether the name alone makes it worth reading the file as text. */
export function mayBeCode(path: string, table: Language[]): boolean {
  const extension = extensionOf(path);
  if (extension === "") return false;
  return Boolean(languageByName(path, table) ?? nameByExtension(extension)) || hasSigns(extension);
}

function nameByShebang(text: string, table: Language[]): string | undefined {
  if (!hasShebang(text)) return undefined;
  if (/^#!.*osascript.* JavaScript/.test(text.slice(0, 80))) return "JavaScript";
  return (
    languageByShebang(text, table)?.name ??
    [interpreterOf(text), ...programsOf(text)].map(nameByInterpreter).find(Boolean)
  );
}

/** Whether a file with a code extension really holds data: XML, JSON, a certificate or binary content. */
function isData(text: string, name: string): boolean {
  const start = text.slice(0, 8000);
  if (start.includes("\0") || start.trim() === "") return true;
  if (name === NOTEBOOK) return !/^\s*\{/.test(start);
  return !/^X(?:SLT|Proc)$/.test(name) && /^\s*(?:<\?xml|<!doctype|<html|(?:\[\s*)?\{\s*"|-----BEGIN )/i.test(start);
}

function byOwnExtension(own: Language, path: string, text: string, table: Language[]): Language {
  const extension = extensionOf(path);
  // A language that the user configured is not second-guessed.
  if (!BUILT_IN.includes(own)) return own;
  // In other languages, `#!/bin/sh` is often a trick to start the real interpreter, so it is not trusted.
  const run = own.name === "Shell" || hasSigns(extension) ? nameByShebang(text, table) : undefined;
  const name = run && run !== "Shell" ? run : nameBySigns(extension, text);
  return name === undefined ? own : languageNamed(name, text, table);
}

export function detectLanguage(path: string, text: string, table: Language[]): Detected | undefined {
  const own = languageByName(path, table);
  if (own) return { language: byOwnExtension(own, path, text, table), guessed: false };

  const extension = extensionOf(path);
  // A name such as `clock.30s` ends in how often the script runs, as xbar's plugins do.
  const guessed = !(/^(?:cgi|\d+[smhd]?)?$/.test(extension) && languageByShebang(text, table));
  const named = nameBySigns(extension, text) ?? nameByExtension(extension);
  const name =
    nameByShebang(text, table) ??
    (named && !isData(text, named) ? named : undefined) ??
    (hasShebang(text) ? interpreterOf(text) || "Script" : undefined);
  return name === undefined ? undefined : { language: languageNamed(name, text, table), guessed };
}
