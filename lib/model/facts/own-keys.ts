// Finds fields with keys that are specific to a collection: those in the `keys` setting, and those that many headers
// share.

import { distinct, groupBy } from "../../core/collections.ts";
import { nameOf, withoutExtension } from "../../core/paths.ts";
import { announcesFact } from "../../parse/code/description/fields.ts";
import { isCode } from "../../parse/code/description/asides.ts";
import { wordCount } from "../../parse/code/description/wording.ts";
import { asGuessed, type Field, fieldsMeaning, isUsualKey, type Meaning } from "../../parse/code/header/field.ts";
import { normalKey } from "../../parse/code/header/keys.ts";
import type { LooseField } from "../../parse/code/header/loose.ts";
import type { FactName } from "../../settings/cards.ts";
import type { FoundResource } from "../types.ts";

/** Fewer files than this may share a key by chance. */
const FEWEST = 3;

const MEANING_OF_FACT: Partial<Record<FactName, Meaning>> = { authors: "author", systems: "os" };

function ownersMeaning(key: string, { keys = {} }: FoundResource["settings"]): Meaning | undefined {
  const fact = Object.entries(keys).find(([, named]) => named?.some((each) => normalKey(each) === normalKey(key)))?.[0];
  return fact === undefined ? undefined : (MEANING_OF_FACT[fact as FactName] ?? (fact as Meaning));
}

function styleOf({ key, separator }: LooseField): string {
  return `${key}${separator}`;
}

/** Accepts a line such as `Zweck - …` as a field if many headers have the same key and separator. */
function withLooseFields(resources: FoundResource[]): FoundResource[] {
  const byStyle = groupBy(
    resources.flatMap(({ main }) => [...new Map(main.code.looseFields.map((each) => [styleOf(each), each])).values()]),
    styleOf,
  );
  const isRepeated = (field: LooseField): boolean =>
    (byStyle.get(styleOf(field))?.length ?? 0) >= Math.max(FEWEST, resources.length / 20);
  return resources.map((resource) => {
    const { main, fields, settings } = resource;
    const found = main.code.looseFields.filter((field) => ownersMeaning(field.key, settings) ?? isRepeated(field));
    if (found.length === 0 || main.code.headerTooLong) return resource;
    const added = found.map(({ key, value, line }) => asGuessed({ key, value, line }));
    return { ...resource, fields: [...fields, ...added].sort((a, b) => a.line - b.line) };
  });
}

function isSentence(value: string): boolean {
  const start = value.slice(0, 200);
  return wordCount(start) >= 3 && !/^\S*[/@\\]|^\W*\d/.test(start) && !isCode(start);
}

/** The fields with unknown keys that might be the description. None if a known key or earlier prose gives one. */
function unknownFields({ fields, main }: FoundResource): Field[] {
  if (fieldsMeaning(fields, "description").length > 0) return [];
  const prose = main.code.candidates.filter(({ origin, text }) => origin !== "name" && wordCount(text) > 2);
  const stem = withoutExtension(nameOf(main.path));
  return fields.filter(
    ({ key, value, line, meaning }) =>
      !meaning &&
      value !== "" &&
      !isUsualKey(key) &&
      !announcesFact(key) &&
      !value.startsWith(`${stem} `) &&
      !prose.some((each) => (each.line ?? 0) < line && !fields.some((field) => field.line === each.line)),
  );
}

/** The keys whose values are sentences and differ from file to file. */
function describingKeys(resources: FoundResource[]): Set<string> {
  const undescribed = resources.filter(({ fields }) => fieldsMeaning(fields, "description").length === 0);
  const unknown = undescribed.flatMap(unknownFields);
  const keys = [...groupBy(unknown, ({ key }) => normalKey(key))].filter(([, fields]) => {
    const sentences = distinct(fields.map(({ value }) => value).filter(isSentence));
    return sentences.length >= Math.max(FEWEST, fields.length * 0.6, undescribed.length / 10);
  });
  return new Set(keys.map(([key]) => key));
}

/** The same resources, with all their fields and with `meaning` on those that have one of the collection's keys. */
export function withOwnKeys(found: FoundResource[]): FoundResource[] {
  const named = withLooseFields(found).map((resource) => {
    const withMeaning = (field: Field): Field => {
      const meaning = ownersMeaning(field.key, resource.settings);
      return meaning ? { ...field, meaning } : field;
    };
    return resource.settings.keys ? { ...resource, fields: resource.fields.map(withMeaning) } : resource;
  });
  const describing = describingKeys(named);
  return named.map((resource) => {
    const { fields } = resource;
    const first = describing.size > 0 && unknownFields(resource).find(({ key }) => describing.has(normalKey(key)));
    if (!first) return resource;
    const learnt: Field = { ...first, meaning: "description", learnt: true };
    return { ...resource, fields: fields.map((field) => (field === first ? learnt : field)) };
  });
}
