// Which files are code, and how their comments look.

import { ownValue } from "../collections.ts";
import { BUILT_IN } from "./built-in.ts";
import { type Language, comments, language } from "./language.ts";
import { programsOf } from "./shebang.ts";
import { extensionOf } from "../paths.ts";

export { PUREBASIC } from "./built-in.ts";
export type { Language };

type LanguageSettings = Record<string, { [Key in keyof Omit<Language, "name">]?: Language[Key] | undefined }>;

/** The user's languages come first, and one with a built-in name extends the built-in. */
export function languageTable(configured: LanguageSettings): Language[] {
  const added = Object.entries(configured).map(([name, given]): Language => {
    const base =
      BUILT_IN.find((each) => each.name.toLowerCase() === name.toLowerCase()) ?? language(name, "", "", comments(""));
    return {
      name: base.name,
      extensions: [
        ...(given.extensions ?? []).map((each) => each.replace(/^\./, "").toLowerCase()),
        ...base.extensions,
      ],
      interpreters: [...(given.interpreters ?? []), ...base.interpreters],
      lineComments: given.lineComments ?? base.lineComments,
      blockComments: given.blockComments ?? base.blockComments,
      highlight: given.highlight ?? base.highlight,
    };
  });
  return [...added, ...BUILT_IN.filter((each) => !ownValue(configured, each.name))];
}

export function languageByName(path: string, table: Language[]): Language | undefined {
  const extension = extensionOf(path);
  return table.find((each) => each.extensions.includes(extension));
}

/** `#!/usr/bin/env -S python3.12 -u` gives Python. */
export function languageByShebang(text: string, table: Language[]): Language | undefined {
  return programsOf(text)
    .map((program) => table.find((each) => each.interpreters.includes(program)))
    .find(Boolean);
}
