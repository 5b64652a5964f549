// Ranks all candidate descriptions of each resource.

import type { Offer } from "../../core/fact.ts";
import { nameOf, withoutExtension } from "../../core/paths.ts";
import { type Candidate, type Origin, ORIGINS, ranked } from "../../parse/code/description/candidate.ts";
import { announcesFact } from "../../parse/code/description/fields.ts";
import { isNameOf, shareOfName, squeezed } from "../../parse/code/description/names.ts";
import { isTitleCase, readsAsDescription, wordCount } from "../../parse/code/description/wording.ts";
import type { Field } from "../../parse/code/header/field.ts";
import { looseFieldOf } from "../../parse/code/header/loose.ts";
import { endsOpen } from "../../parse/code/header/wrapping.ts";
import type { Entry } from "../../parse/entry.ts";
import { descriptionOfFolder } from "../intro.ts";
import { isNameless } from "../main-script.ts";
import type { FoundResource } from "../types.ts";
import { type Boilerplate, boilerplateIn } from "./boilerplate.ts";
import { objected } from "./choose.ts";
import { describedBeside, type Said } from "./described-beside.ts";

const FEWEST_FOR_HABIT = 5;
const SHARE_FOR_HABIT = 0.7;
const PROSE: Origin[] = ["header", "foreign", "opening", "remark"];
const WEAK: Origin[] = ["opening", "comment", "usage", "remark", "function"];

/** Three broken or control characters, which come from an unknown code page. */
const GARBLED = /[\ufffd\x80-\x9f](?:[^\ufffd\x80-\x9f]{0,40}[\ufffd\x80-\x9f]){2}/;

/** A text that stops in mid-sentence keeps its whole sentences, if it has any. */
function toWholeSentences(text: string): string {
  const end = endsOpen(text) ? Math.max(...[". ", "! ", "。"].map((stop) => text.lastIndexOf(stop))) : -1;
  return end > 0 ? text.slice(0, end + 1) : text;
}

/** A prefix that many headers have, such as a project's name, is a key too, but a sentence after it still describes. */
function startsWithKey(text: string, fields: Field[]): boolean {
  const { key = "", value = "" } = looseFieldOf({ text, line: 0 }) ?? {};
  return fields.some((field) => field.key === key) && (announcesFact(key) || !readsAsDescription(value));
}

/**
 * Ranks the candidates and rejects junk, since a blank is better. A text that many files repeat ranks lower, and is
 * kept only if it is a declared field or matches the file's name.
 */
function offersAmong(candidates: Said[], { path, fields }: FoundResource, boilerplate: Boilerplate): Offer<string>[] {
  const fileName = nameOf(path);
  const isDeclared = candidates.some(({ origin, text }) => origin === "field" && wordCount(text) > 2);
  const rankOf = ({ origin, text }: Said): number => {
    const isRepeated = boilerplate.isRepeated(text);
    if (origin === "field")
      return isRepeated ||
        (wordCount(text) < 3 && (isTitleCase(text) || shareOfName(fileName, text) > 0.5)) ||
        squeezed(fileName).includes(squeezed(text))
        ? 1
        : 0;
    // Even a poor description field beats a stray comment.
    if (origin === "name" || (isDeclared && WEAK.includes(origin))) return 2;
    return isRepeated || origin === "remark" || origin === "function" ? 1 : 0;
  };
  return candidates
    .map((said) => ({ said, rank: rankOf(said) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ said }) => {
      const { origin, line = 1 } = said;
      const value = toWholeSentences(boilerplate.without(said, fileName));
      const stands =
        (origin === "field" && !boilerplate.isEverywhere(value)) ||
        origin === "name" ||
        shareOfName(fileName, value) > 0.2;
      return objected(
        { value, path: said.path, line, rule: ORIGINS[origin] },
        isNameOf(fileName, value) &&
          (origin !== "field" || !/^\p{L}+[ -]\p{L}/u.test(value)) &&
          "it only repeats the name",
        boilerplate.isRepeated(value) && !stands && "many files say the same",
        origin !== "field" && startsWithKey(value, fields) && "it starts with a key",
        GARBLED.test(value) && "it is garbled",
        origin !== "field" && endsOpen(value) && "it stops in mid-sentence",
      );
    });
}

function inOwnKeys(fields: Field[]): Candidate[] {
  return fields.flatMap(({ meaning, learnt, value, line }) =>
    meaning === "description" && value !== "" ? [{ origin: learnt ? "learnt" : "field", text: value, line }] : [],
  );
}

/** The header's first prose, whether or not it is worded like a description. */
function firstProse({ main }: FoundResource): Candidate | undefined {
  const [first] = main.code.candidates
    .filter(({ origin }) => PROSE.includes(origin))
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  return first && wordCount(first.text) > 2 ? first : undefined;
}

/**
 * Whether most headers start with unique prose. If so it counts as the description, even in languages whose wording we
 * cannot judge.
 */
function opensWithProse(resources: FoundResource[]): boolean {
  const texts = new Set(resources.flatMap((resource) => firstProse(resource)?.text ?? []));
  return texts.size >= Math.max(FEWEST_FOR_HABIT, resources.length * SHARE_FOR_HABIT);
}

function inOwnReadme({ readme, multiFile }: FoundResource): Offer<string>[] {
  const value = multiFile ? "" : descriptionOfFolder(readme);
  return readme && value ? [{ value, path: readme.path, line: readme.bodyLine, rule: ORIGINS.folder }] : [];
}

/** `entries` are the published files, so that no description comes from a draft. */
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
  const hasHabit = opensWithProse(originals.filter(({ listed }) => listed));
  const saidOf = (resource: FoundResource): Said[] => {
    const { main, fields } = resource;
    const usual = hasHabit && !main.code.candidates.some(({ origin }) => origin === "header") && firstProse(resource);
    const read = main.code.candidates.map((each): Candidate => (each === usual ? { ...each, origin: "habit" } : each));
    const own = [...inOwnKeys(fields), ...read].map((each) => ({ ...each, path: main.path }));
    return ranked([...own, ...(beside.get(main) ?? [])]);
  };
  const said = new Map(originals.map((resource) => [resource, saidOf(resource)]));
  const nameOfScript = ({ path }: FoundResource): string =>
    isNameless(path) ? path : withoutExtension(nameOf(path)).toLowerCase();
  const boilerplate = boilerplateIn([...said].map(([resource, candidates]) => [nameOfScript(resource), candidates]));
  return (resource) => {
    const original = originalOf(resource);
    return [...offersAmong(said.get(original) ?? [], original, boilerplate), ...inOwnReadme(resource)];
  };
}
