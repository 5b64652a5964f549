// Indexes one segment: plain data in, the data of its files out. assets/globals.d.ts has the types that a browser
// reads them as.

import { chunked } from "../core/collections.ts";
import { shorten } from "../core/text.ts";
import type { Layout } from "./layout.ts";
import { type Body, type IndexedText, piecesOf } from "./pieces.ts";
import { LEVEL, openPostings, type Postings } from "./postings.ts";
import { partsIn } from "./terms.ts";
import { joined, type WordPart } from "./words.js";

export type Head = {
  title: string;
  url: string;
  description: string;
  path: string;
  systems: string[];
  /** Tags, languages and the names of its files. */
  keywords: string;
  /** The rest of its header. */
  fields: string;
};

export type Segment = { name: string; layout: Layout; items: { head: Head; bodies: Body[] }[] };

const DESCRIPTION_LENGTH = 240;
const SHORT_DESCRIPTION = 80;
const SHORT_TITLE = 3;

function addPiece(postings: Postings, { text, symbols }: IndexedText, { kind }: Body, place: number): void {
  postings.addText(text, kind === "prose" ? LEVEL.prose : LEVEL.use, place);
  for (const { name } of symbols) {
    const parts = partsIn(name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf(":")) + 1));
    postings.addTerm(joined(parts), LEVEL.definition, place);
    for (let at = 1; at < parts.length; at++) postings.addTerm(joined(parts.slice(at)), LEVEL.partOfDefinition, place);
  }
}

/** A query shorter than a shard's key can find only its own shard, so there it finds the first letters and a space. */
function addStubs(postings: Postings, parts: WordPart[], length: number, level: number, place: number): void {
  for (const { term: part } of parts)
    if (part.length > length && !/[+#]/.test(part)) postings.addTerm(`${part.slice(0, length)} `, level, place);
}

function addHead(postings: Postings, head: Head, { keyLength }: Layout, place: number): void {
  const parts = partsIn(head.title);
  const title = parts.length > SHORT_TITLE ? LEVEL.title : LEVEL.shortTitle;
  const description = head.description.length > SHORT_DESCRIPTION ? LEVEL.description : LEVEL.shortDescription;
  postings.addText(head.fields, LEVEL.frequentProse, place);
  postings.addText(`${head.path} ${head.keywords}`, LEVEL.keyword, place);
  postings.addText(head.description, description, place);
  postings.addText(head.title, title, place);
  if (parts.length > 0) postings.addTerm(joined(parts), LEVEL.wholeTitle, place);
  addStubs(postings, parts, 1, title, place);
  if (keyLength < 3) return;
  addStubs(postings, partsIn(head.description), 2, description, place);
  addStubs(postings, parts, 2, title, place);
}

/** In the order in which `indexSegment` gives their data. */
export function fileNamesOf(layout: Layout, items: number, pieces: number): string[] {
  const numbered = (kind: string, count: number): string[] =>
    Array.from({ length: Math.ceil(count) }, (_, at) => `${kind}-${at}`);
  return [...numbered("items", items / layout.itemsPerFile), ...numbered("text", pieces / layout.piecesPerFile)];
}

/** The JSON of each of its files, then of its part of each shard. */
export function indexSegment({ name: segmentName, layout, items }: Segment): string[] {
  const postings = openPostings();
  const texts: unknown[] = [];
  let place = 0;
  for (const { head, bodies } of items) {
    const headPlace = place++;
    postings.startItem(headPlace);
    for (const body of bodies) {
      for (const piece of piecesOf(body)) {
        addPiece(postings, piece, body, place++);
        const { kind, name, anchor } = body;
        const defining = piece.symbols.map(({ line }) => line);
        texts.push({ kind, name, anchor, firstLine: piece.firstLine, defining, text: piece.text });
      }
    }
    addHead(postings, head, layout, headPlace);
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
    ...postings.shards(layout).map((shard) => [segmentName, ...shard]),
  ];
  return files.map((data) => JSON.stringify(data));
}
