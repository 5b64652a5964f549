// Indexes one segment: plain data in, the data of its files out. assets/globals.d.ts has the types that a browser
// reads them as.

import { chunked } from "../core/collections.ts";
import { shorten } from "../core/text.ts";
import { gramShards } from "./gram-postings.ts";
import type { Layout } from "./layout.ts";
import { type Body, piecesOf } from "./pieces.ts";
import { openPostings } from "./postings.ts";
import { addHead, addTexts, type Head } from "./weights.ts";

export type Segment = { name: string; layout: Layout; items: { head: Head; bodies: Body[] }[] };

const DESCRIPTION_LENGTH = 240;

/** The kinds of shard, in the order in which `indexSegment` gives their lines. */
export const SHARD_KINDS = ["heads", "terms", "grams"] as const;

/** In the order in which `indexSegment` gives their data. */
export function fileNamesOf(layout: Layout, items: number, pieces: number): string[] {
  const numbered = (kind: string, count: number): string[] =>
    Array.from({ length: Math.ceil(count) }, (_, at) => `${kind}-${at}`);
  return [...numbered("items", items / layout.itemsPerFile), ...numbered("text", pieces / layout.piecesPerFile)];
}

/** The JSON of each of its files, then of its part of each shard. */
export function indexSegment({ name: segmentName, layout, items }: Segment): string[] {
  const [heads, terms] = [openPostings("heads"), openPostings("terms")];
  const texts: unknown[] = [];
  const places: { text: string; isCode: boolean }[] = [];
  for (const { head, bodies } of items) {
    const pieces = bodies.flatMap((body) => piecesOf(body).map((piece) => ({ ...piece, body })));
    addHead(heads, head, layout, places.length);
    places.push({
      text: [head.title, shorten(head.description, DESCRIPTION_LENGTH), head.path].join("\n"),
      isCode: true,
    });
    addTexts(terms, pieces, places.length);
    for (const { body, firstLine, symbols, text } of pieces) {
      const { kind, name, anchor, url, link } = body;
      places.push({ text, isCode: kind !== "prose" });
      texts.push({ kind, name, anchor, url, link, firstLine, defining: symbols.map(({ line }) => line), text });
    }
  }
  const rows = items.map(({ head: { title, url, description, path, systems } }) => [
    title,
    url,
    shorten(description, DESCRIPTION_LENGTH),
    path,
    systems,
  ]);
  const files = [
    ...chunked(rows, layout.itemsPerFile),
    ...chunked(texts, layout.piecesPerFile),
    ...[heads, terms].flatMap((tier) => tier.shards(layout)).map((shard) => [segmentName, ...shard]),
    ...gramShards(places, layout.shards).map((shard) => [segmentName, shard]),
  ];
  return files.map((data) => JSON.stringify(data));
}
