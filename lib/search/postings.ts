// Which items hold each term, and how prominently.

import type { Layout } from "./layout.ts";
import { runsOf, termsOf } from "./terms.ts";
import { shardOf } from "./words.js";

/** Where an item holds a term, least telling first. assets/site/search/rank.js gives each its weight. */
export const LEVEL = {
  use: 0,
  frequentUse: 1,
  prose: 2,
  frequentProse: 3,
  partOfDefinition: 4,
  definition: 5,
  keyword: 6,
  description: 7,
  shortDescription: 8,
  title: 9,
  shortTitle: 10,
  wholeTitle: 11,
} as const;

const LEVELS = 12;
const FREQUENT = 4;

/**
 * A place is an item's head or one of the pieces that follow it, counted through the segment. A term has one posting
 * for each item, `place * LEVELS + level`: its highest level, and the piece that shows it best.
 */
type Term = { text: string; postings: number[]; head: number; count: number };

export type Postings = {
  startItem(head: number): void;
  addTerm(text: string, level: number, place: number): void;
  addText(text: string, level: number, place: number): void;
  /** For each shard its sorted terms, and their postings. */
  shards(layout: Layout): [terms: string, postings: string][];
};

/** Digits from `]` to `~` continue a number, least first, and one from `#` to `[` ends it. JSON escapes none. */
function encoded(terms: Term[]): string {
  const bytes = Buffer.allocUnsafe(terms.reduce((sum, { postings }) => sum + postings.length * 6 + 1, 0));
  let end = 0;
  for (const { postings } of terms) {
    let previous = 0;
    for (const posting of postings) {
      let value = posting - previous;
      previous = posting - (posting % LEVELS);
      for (; value >= 57; value = Math.floor(value / 34)) bytes[end++] = 93 + (value % 34);
      bytes[end++] = 35 + value;
    }
    bytes[end++] = 32;
  }
  return bytes.toString("latin1", 0, end);
}

/** Each term opens with a capital that counts the letters it shares with the one before: `Agadget`, `Gclass`. */
function frontCoded(texts: string[]): string {
  let [coded, previous] = ["", ""];
  for (const text of texts) {
    let shared = 0;
    while (shared < 25 && shared < text.length && text.charCodeAt(shared) === previous.charCodeAt(shared)) shared++;
    coded += String.fromCharCode(65 + shared) + text.slice(shared);
    previous = text;
  }
  return coded;
}

export function openPostings(): Postings {
  const terms = new Map<string, Term>();
  // Most words have been seen before, and splitting one costs far more than looking it up.
  const [inCode, inProse] = [new Map<string, Term[]>(), new Map<string, Term[]>()];
  let head = -1;

  function termFor(text: string): Term {
    let term = terms.get(text);
    if (!term) terms.set(text, (term = { text, postings: [], head: -1, count: 0 }));
    return term;
  }

  function add(term: Term, level: number, place: number): void {
    const { postings } = term;
    if (term.head !== head) {
      term.head = head;
      term.count = 1;
      postings.push(place * LEVELS + level);
    } else if (++term.count === FREQUENT || level > LEVEL.use) {
      const posting = postings[postings.length - 1] ?? 0;
      const known = posting % LEVELS;
      if (level > known) postings[postings.length - 1] = (place === head ? posting - known : place * LEVELS) + level;
      else if (term.count === FREQUENT && (known === LEVEL.use || known === LEVEL.prose))
        postings[postings.length - 1] = posting + 1;
    }
  }

  return {
    startItem: (place) => void (head = place),
    addTerm: (text, level, place) => add(termFor(text), level, place),
    addText(text, level, place) {
      const isCode = level === LEVEL.use;
      const known = isCode ? inCode : inProse;
      for (const run of runsOf(text)) {
        let found = known.get(run);
        if (!found) known.set(run, (found = termsOf(run, isCode).map(termFor)));
        for (const term of found) add(term, level, place);
      }
    },
    shards(layout) {
      const shards = Array.from({ length: layout.shards }, (): string[] => []);
      for (const text of terms.keys()) shards[shardOf(text, layout)]?.push(text);
      return shards.map((texts) => [frontCoded(texts.sort()), encoded(texts.map(termFor))]);
    },
  };
}
