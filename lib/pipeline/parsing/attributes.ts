// Gives each file what `.gitattributes` says of it, and reads it again where that names another language.

import { languageTable } from "../../core/languages/mod.ts";
import { LIMITS } from "../../core/limits.ts";
import { unsealed } from "../../core/sealed.ts";
import { attributeFinder } from "../../parse/code/attributes.ts";
import { statedLanguageOf, withStatedLanguage } from "../../parse/code/stated-language.ts";
import { type Entry, fileTextOf } from "../../parse/entry.ts";
import { readAttributeFiles } from "../../read/attributes.ts";
import type { Tree } from "../read-tree.ts";

export function withAttributes(entries: Entry[], { source, cascade }: Pick<Tree, "source" | "cascade">): Entry[] {
  const attributesOf = attributeFinder(
    readAttributeFiles(
      source,
      entries.map(({ path }) => path),
    ),
  );
  const languages = languageTable(cascade.site.languages);
  return entries.map((entry) => {
    const attributes = attributesOf(entry.path);
    if (!attributes) return entry;
    const marked = { ...entry, attributes };
    const name = statedLanguageOf(marked, languages);
    if (name === undefined || entry.roughSize > LIMITS.textBytes) return marked;
    return withStatedLanguage(marked, name, unsealed(fileTextOf(entry)), languages);
  });
}
