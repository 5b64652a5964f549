// The settings that correct cards: `cards` states facts, and `keys` names the fields that hold them.

import * as z from "zod/mini";
import { lineOfKey } from "../core/yaml.ts";

const text = z.string();
const texts = z.array(text);

export const systemsSchema = z.array(z.enum(["Windows", "Linux", "Mac", "BSD", "Android", "iOS"]));

const card = z.strictObject({
  title: text,
  description: text,
  authors: texts,
  license: text,
  version: text,
  tags: texts,
  systems: systemsSchema,
  image: text,
  requires: texts,
  deprecated: z.union(
    [z.boolean(), text, z.partial(z.strictObject({ message: text, successor: text }))],
    'must be true, false, a message, or a map with "message" and "successor"',
  ),
});

export type StatedCard = z.infer<typeof card>;
export type FactName = keyof StatedCard;

export const cardsSchema = z.record(text, z.partial(card));
export const keysSchema = z.partial(
  z.strictObject(
    Object.fromEntries(Object.keys(card.shape).map((name) => [name, texts])) as Record<FactName, typeof texts>,
  ),
);

/** Where an entry of `cards` is written, with the line of each of its facts. */
export type CardPlace = { path: string; line: number; lines: Partial<Record<FactName, number>> };
export type PlacedCards = Record<string, z.infer<typeof cardsSchema>[string] & { place?: CardPlace }>;

/** Records each entry's file and line, for `codeshelf explain` and for warnings. */
export function withPlaces(cards: PlacedCards, path: string, written: string): PlacedCards {
  const placed = Object.entries(cards).map(([pattern, facts]) => {
    const lines = Object.keys(facts).map((name) => [name, lineOfKey(written, ["cards", pattern, name])]);
    const place = { path, line: lineOfKey(written, ["cards", pattern]), lines: Object.fromEntries(lines) };
    return [pattern, { ...facts, place }];
  });
  return Object.fromEntries(placed);
}

export function factsOnly(cards: PlacedCards = {}): PlacedCards {
  return Object.fromEntries(Object.entries(cards).map(([pattern, { place, ...facts }]) => [pattern, facts]));
}
