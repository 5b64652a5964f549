// Decides which of the unlabelled names in headers are authors, from what the rest of the collection says.

import { distinct, groupBy } from "../../core/collections.ts";
import type { Fact } from "../../core/fact.ts";
import { nameOf } from "../../core/paths.ts";
import type { PossibleAuthor } from "../../parse/code/credits/unlabelled.ts";
import { squeezed } from "../../parse/code/description/names.ts";
import type { FoundResource } from "../types.ts";

/** Fewer headers than this may share a line by chance. */
const FEWEST = 3;

function spelling(name: string): string {
  return squeezed(name.normalize("NFD"));
}

/** The words that the collection's descriptions write in lower case, and that are therefore no names. */
function vocabularyOf(resources: FoundResource[]): Set<string> {
  const texts = resources.flatMap(({ main }) => main.code.candidates.map(({ text }) => text));
  return new Set(texts.flatMap((text) => text.match(/(?<!\S)\p{Ll}{3,}(?= )/gu) ?? []));
}

/** A full name on a line of its own, or a nickname beside a date or an address, that several scripts have. */
function repeatedNames(resources: FoundResource[]): Set<string> {
  const signatures = resources.flatMap(({ main }) =>
    (main.code.credits.possibleAuthors ?? [])
      .filter(({ value, isWhole, isMarked }) => isWhole && (isMarked || value.includes(" ")))
      .map(({ value }) => ({ value, script: nameOf(main.path) })),
  );
  const repeated = [...groupBy(signatures, ({ value }) => spelling(value))].filter(
    ([, same]) => distinct(same.map(({ script }) => script)).length >= FEWEST,
  );
  const vocabulary = vocabularyOf(repeated.length > 0 ? resources : []);
  const isWording = (name = ""): boolean => name.split(" ").some((word) => vocabulary.has(word.toLowerCase()));
  return new Set(repeated.filter(([, [first]]) => !isWording(first?.value)).map(([name]) => name));
}

/** `stated` are the authors and copyright holders that the collection names outright. */
export function signatureReader(
  resources: FoundResource[],
  stated: string[],
): (resource: FoundResource) => Fact<string[]>[] {
  const known = new Set(stated.map(spelling));
  const repeated = repeatedNames(resources);
  function ruleFor({ value }: PossibleAuthor): string | undefined {
    if (known.has(spelling(value))) return "a name that other files give as their author";
    return repeated.has(spelling(value)) ? "a name that several headers are signed with" : undefined;
  }
  return ({ main: { path, code } }) => {
    const accepted = (code.credits.possibleAuthors ?? []).filter(ruleFor);
    const [first] = accepted;
    const value = distinct(accepted.filter(({ line }) => line === first?.line).map((each) => each.value));
    return first ? [{ value, path, line: first.line, rule: ruleFor(first) ?? "" }] : [];
  };
}
