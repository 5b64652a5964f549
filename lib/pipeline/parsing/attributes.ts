// Gives each file what `.gitattributes` says of it, and reads it again where that names another language.

import { languageTable } from "../../core/languages/mod.ts";
import { LIMITS } from "../../core/limits.ts";
import { unsealed } from "../../core/sealed.ts";
import { attributeFinder } from "../../parse/code/attributes.ts";
import { withStatedLanguage } from "../../parse/code/stated-language.ts";
import type { Entry } from "../../parse/entry.ts";
import { attributeFilesAt } from "../../read/attributes.ts";
import type { Tree } from "../read-tree.ts";

export function withAttributes(entries: Entry[], { source, cascade }: Pick<Tree, "source" | "cascade">): Entry[] {
  const attributesOf = attributeFinder((folder) => attributeFilesAt(source, folder));
  const languages = languageTable(cascade.site.languages);
  return entries.map((entry) => {
    const attributes = attributesOf(entry.path);
    if (!attributes) return entry;
    const text = (): string => (entry.roughSize > LIMITS.textBytes ? "" : unsealed(entry.contents).text());
    return withStatedLanguage({ ...entry, attributes }, text, languages);
  });
}
