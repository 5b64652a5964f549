// Files that the repository itself marks as not to be listed: by `.gitattributes`, `@noindex` and `@provides`.

import { groupBy } from "../../core/collections.ts";
import type { Fact } from "../../core/fact.ts";
import { MARKS } from "../../parse/code/attributes.ts";
import { valueMeaning } from "../../parse/code/header/field.ts";
import type { Entry } from "../../parse/entry.ts";
import { resolveProvided } from "../provided.ts";
import type { FoundResource, Verdict } from "../types.ts";
import type { Judge } from "./verdict.ts";

/** A pattern that names no folder or file, such as `*` or `*.js`. */
const BY_TYPE = /^(?:\*\*\/)?\*[^/]*$/;

function verdictOfMark(mark: string, { value, path, line }: Fact<boolean>): Verdict {
  const reason = `${path} says that it is ${value ? "" : "not "}${mark}`;
  return { rule: `linguist-${mark}`, reason, evidence: { path, line } };
}

/** `-linguist-vendored` and `-linguist-generated` overrule our guesses of that kind. */
export function denialOf({ attributes }: Entry, kind: string): Verdict | undefined {
  const fact = kind === "vendored" || kind === "generated" ? attributes?.[kind] : undefined;
  return fact?.value === false ? verdictOfMark(kind, fact) : undefined;
}

/**
 * Only `linguist-vendored` hides a page. Pages are documentation anyway, and a generated one may be a script's manual.
 */
export function vendoredByAttribute({ attributes }: Entry): Verdict | undefined {
  const fact = attributes?.vendored;
  return fact?.value && !BY_TYPE.test(fact.rule) ? verdictOfMark("vendored", fact) : undefined;
}

export function byAttributes(resources: FoundResource[]): Judge {
  const marksOf = ({ main }: FoundResource): { mark: string; fact: Fact<boolean> }[] =>
    MARKS.flatMap((mark) => (main.attributes?.[mark]?.value ? [{ mark, fact: main.attributes[mark] }] : []));
  const placeOf = ({ path, line }: Fact<boolean>): string => `${path}:${line}`;
  const byLine = groupBy(resources.flatMap(marksOf), ({ fact }) => placeOf(fact));
  // Ignore a mark that would hide most scripts, such as `*.ipynb linguist-documentation`. It is meant for GitHub's
  // language bar.
  const hidesCollection = (fact: Fact<boolean>): boolean =>
    BY_TYPE.test(fact.rule) && (byLine.get(placeOf(fact))?.length ?? 0) * 2 > resources.length;
  return (resource) => {
    const found = marksOf(resource).find(({ fact }) => !hidesCollection(fact));
    return found && verdictOfMark(found.mark, found.fact);
  };
}

/** Maps each file named in a `@provides` to the first package that names it. */
export function providersAmong(files: Entry[]): Map<string, Verdict> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const owners = new Map<string, Verdict>();
  for (const [path, parts] of resolveProvided(files)) {
    if (byPath.get(path)?.packaging?.noindex !== undefined) continue;
    for (const { file, line } of parts.filter(({ file }) => !owners.has(file.path)))
      owners.set(file.path, {
        rule: "@provides",
        reason: `${path} provides it`,
        evidence: { path, line },
        partOf: path,
      });
  }
  return owners;
}

/**
 * A file named in `@provides` is a part of that package, unless its own version or `@provides` makes it a package too.
 */
export function byPackaging(files: Entry[]): Judge {
  const owners = providersAmong(files);
  return ({ main: { path, packaging }, fields }) => {
    const line = packaging?.noindex;
    if (line === undefined) return packaging || valueMeaning(fields, "version") ? undefined : owners.get(path);
    return {
      rule: "@noindex",
      reason: "its header says @noindex",
      evidence: { path, line },
      partOf: owners.get(path)?.partOf,
    };
  };
}
