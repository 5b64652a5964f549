// Linguist's overrides in `.gitattributes`: vendored, generated, documentation and language.

import type { Fact } from "../../core/fact.ts";
import { isAffordableGlob } from "../../core/globs.ts";
import { folderOf, lineageOf } from "../../core/paths.ts";
import { matcherOf } from "../../core/patterns.ts";

export const MARKS = ["vendored", "generated", "documentation"] as const;

/** Each fact's `rule` is the `.gitattributes` pattern that set it. */
export type Attributes = Partial<Record<(typeof MARKS)[number], Fact<boolean>>> & { language?: Fact<string> };

/** For a file above the source, `prefix` is the path from its folder down to the source. */
export type AttributesFile = { path: string; text: string; prefix?: string };

type Line = { matches: (path: string) => boolean; sets: [name: string, fact: Fact<boolean | string> | undefined][] };

const ATTRIBUTE = /^([-!]?)linguist-(vendored|generated|documentation|language)(?:=(.*))?$/;

/** `-name` sets an attribute to false, and `!name` resets it to unspecified. */
function valueOf(sign: string, name: string, written: string | undefined): boolean | string | undefined {
  if (sign === "!") return undefined;
  return name === "language" ? written : sign === "" && written !== "false";
}

function linesIn({ path, text }: AttributesFile): Line[] {
  return text.split("\n").flatMap((row, at) => {
    const [, quoted, bare = "", rest = ""] = /^\s*(?:"([^"]*)"|([^\s#!]\S*))(\s.*)$/s.exec(row) ?? [];
    const pattern = quoted ?? bare.replaceAll("[[:space:]]", " ");
    const sets = rest.split(/\s+/).flatMap((word): Line["sets"] => {
      const [, sign = "", name, written] = ATTRIBUTE.exec(word) ?? [];
      const value = name === undefined ? undefined : valueOf(sign, name, written);
      return name ? [[name, value === undefined ? undefined : { value, path, line: at + 1, rule: pattern }]] : [];
    });
    // git would not apply `ext/` or `ext/*` to deeper files, but that is what owners mean by them.
    return sets.length > 0 && isAffordableGlob(pattern) ? [{ matches: matcherOf([pattern]), sets }] : [];
  });
}

/** `files` holds the attribute files by the folder at which they apply. As in git, deeper files and later lines win. */
export function attributeFinder(files: Map<string, AttributesFile[]>): (path: string) => Attributes | undefined {
  const withPrefix = (file: AttributesFile): (Line & { prefix: string })[] =>
    linesIn(file).map((line) => ({ ...line, prefix: file.prefix ?? "" }));
  const lines = new Map([...files].map(([folder, found]) => [folder, found.flatMap(withPrefix)]));
  return (path) => {
    const found = lineageOf(folderOf(path)).flatMap((folder) => {
      const inside = folder === "" ? path : path.slice(folder.length + 1);
      return (lines.get(folder) ?? []).flatMap(({ matches, prefix, sets }) => (matches(prefix + inside) ? sets : []));
    });
    return found.length > 0 ? Object.fromEntries(found) : undefined;
  };
}
