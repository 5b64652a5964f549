// Ranks all that a collection says about each resource.

import { remember } from "../../core/collections.ts";
import type { Offer } from "../../core/fact.ts";
import { nameOf, withoutExtension } from "../../core/paths.ts";
import { type Candidate, ORIGINS, ranked } from "../../parse/code/description/candidate.ts";
import { shareOfName } from "../../parse/code/description/names.ts";
import type { Field } from "../../parse/code/header/field.ts";
import type { Entry } from "../../parse/entry.ts";
import { descriptionOfFolder } from "../intro.ts";
import { isNameless } from "../main-script.ts";
import type { FoundResource } from "../types.ts";
import { objected } from "./choose.ts";
import { describedBeside, type Said } from "./described-beside.ts";

/** From so many names on, a text is a footer or a template. One script in several folders or languages counts once. */
const MANY = 4;

function namesByText(said: Map<FoundResource, Said[]>): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (const [{ path }, candidates] of said) {
    const name = isNameless(path) ? path : withoutExtension(nameOf(path)).toLowerCase();
    for (const { text } of candidates) remember(names, text, () => new Set()).add(name);
  }
  return names;
}

/** A repeated text yields to any other, and stands only if it is declared or speaks of the file's family. */
function offersAmong(candidates: Said[], fileName: string, isRepeated: (text: string) => boolean): Offer<string>[] {
  const tierOf = ({ origin, text }: Said): number =>
    origin === "name" ? 2 : isRepeated(text) || origin === "remark" || origin === "function" ? 1 : 0;
  return candidates
    .toSorted((a, b) => tierOf(a) - tierOf(b))
    .map(({ origin, text, path, line = 1 }) => {
      const stands = origin === "field" || origin === "name" || shareOfName(fileName, text) > 0.2;
      return objected(
        { value: text, path, line, rule: ORIGINS[origin] },
        isRepeated(text) && !stands && "many files say the same",
      );
    });
}

function inOwnKeys(fields: Field[]): Candidate[] {
  return fields.flatMap(({ meaning, learnt, value, line }) =>
    meaning === "description" && value !== "" ? [{ origin: learnt ? "learnt" : "field", text: value, line }] : [],
  );
}

function inOwnReadme({ readme, multiFile }: FoundResource): Offer<string>[] {
  const value = multiFile ? "" : descriptionOfFolder(readme);
  return readme && value ? [{ value, path: readme.path, line: readme.bodyLine, rule: ORIGINS.folder }] : [];
}

/** `entries` are the published files: a draft describes nothing. */
export function descriptionReader(
  resources: FoundResource[],
  entries: Entry[],
): (resource: FoundResource) => Offer<string>[] {
  // A symlink would make its script's name ambiguous, and its description a repeated one.
  const byPath = new Map(resources.map((resource) => [resource.main.path, resource]));
  const originalOf = (resource: FoundResource): FoundResource => byPath.get(resource.main.linksTo ?? "") ?? resource;
  const originals = resources.filter((resource) => originalOf(resource) === resource);
  const beside = describedBeside(
    originals.map(({ main }) => main),
    entries,
  );
  const saidOf = ({ main, fields }: FoundResource): Said[] => {
    const own = [...inOwnKeys(fields), ...main.code.candidates].map((each) => ({ ...each, path: main.path }));
    return ranked([...own, ...(beside.get(main) ?? [])]);
  };
  const said = new Map(originals.map((resource) => [resource, saidOf(resource)]));
  const names = namesByText(said);
  const isRepeated = (text: string): boolean => (names.get(text)?.size ?? 0) >= MANY;
  return (resource) => {
    const original = originalOf(resource);
    return [...offersAmong(said.get(original) ?? [], nameOf(original.path), isRepeated), ...inOwnReadme(resource)];
  };
}
