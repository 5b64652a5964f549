// How much a term counts in each field of an item. This is the term frequency of BM25F; the browser does the rest.
// The usual lengths are fixed, not averaged over the site, so that an edit changes only its own segment.

import { STUB, WHOLE_TITLE } from "./format.js";
import type { Layout } from "./layout.ts";
import type { Body, IndexedText } from "./pieces.ts";
import type { Postings } from "./postings.ts";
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

/** `usual` is the field's usual number of words. A word counts for less in a longer field. */
const HEAD_FIELDS = [
  { name: "title", weight: 4, usual: 3 },
  { name: "description", weight: 2, usual: 10 },
  { name: "path", weight: 0.8, usual: 6 },
  { name: "keywords", weight: 1, usual: 6 },
  { name: "fields", weight: 0.5, usual: 20 },
] as const;

/**
 * The weight of one occurrence. It also caps the term's weight, so that no number of uses in code outweighs a
 * description.
 */
const IN_TEXT = { use: 0.2, prose: 0.4, partOfDefinition: 0.45, definition: 0.6 };
const USUAL_TEXT = 400;

/** BM25, with its usual b of 0.75. */
const lengthFactor = (length: number, usual: number): number => 0.25 + (0.75 * length) / usual;

/**
 * A query shorter than `keyLength` can load only its own shard, so each word also gets a stub there: its first letters
 * and a space.
 */
function addStubs(heads: Postings, parts: WordPart[], length: number, weight: number, place: number): void {
  for (const { term } of parts)
    if (term.length > length && !/[+#]/.test(term)) heads.addTerm(term.slice(0, length) + STUB, weight, place);
}

export function addHead(heads: Postings, head: Head, { keyLength }: Layout, place: number): void {
  for (const { name, weight, usual } of HEAD_FIELDS) {
    const parts = partsIn(head[name]);
    const each = weight / lengthFactor(parts.length, usual);
    heads.addText(head[name], each, place);
    if (name === "title" && parts.length > 0) heads.addTerm(joined(parts) + WHOLE_TITLE, weight, place);
    if (name === "title") addStubs(heads, parts, 1, each, place);
    if (keyLength > 2 && (name === "title" || name === "description")) addStubs(heads, parts, 2, each, place);
  }
  // A word that is repeated, as a file's name is in its title and path, adds less each time.
  heads.endItem((sum, strongest) => strongest + Math.min(sum - strongest, strongest) / 2);
}

/** `place` is that of the first piece. */
export function addTexts(terms: Postings, pieces: (IndexedText & { body: Body })[], place: number): void {
  let length = 0;
  for (const { text, symbols, body } of pieces) {
    const isCode = body.kind !== "prose";
    length += terms.addText(text, isCode ? IN_TEXT.use : IN_TEXT.prose, place, isCode);
    for (const { name } of symbols) {
      const parts = partsIn(name.slice(Math.max(name.lastIndexOf("."), name.lastIndexOf(":")) + 1));
      for (let at = 0; at < parts.length; at++)
        terms.addTerm(joined(parts.slice(at)), at === 0 ? IN_TEXT.definition : IN_TEXT.partOfDefinition, place);
    }
    place++;
  }
  const damping = 2 * lengthFactor(length, USUAL_TEXT);
  terms.endItem((sum, strongest) => {
    const count = sum / strongest;
    // A definition's weight is not reduced in a long file.
    return strongest > IN_TEXT.prose ? strongest * 1.5 : (2 * strongest * count) / (count + damping);
  });
}
