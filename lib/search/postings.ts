// One tier of a segment's index: which items hold each term, and with what weight.

import { levelOf, type Tier, TIERS, writeNumber } from "./format.js";
import type { Layout } from "./layout.ts";
import { runsOf, termsOf } from "./terms.ts";
import { shardOf } from "./words.js";

/**
 * A "place" is an item's head or one of its pieces, numbered through the segment. A term has one posting for each item,
 * `place * levels + level`. The other keys are running values for the current item.
 */
type Term = { text: string; postings: number[]; sum: number; strongest: number; place: number };

export type Postings = {
  addTerm(text: string, weight: number, place: number): void;
  /** Gives the number of words. */
  addText(text: string, weight: number, place: number, isCode?: boolean): number;
  /**
   * Adds a posting for each term seen since the last call, at its strongest place, with the weight that `weigh` gives.
   */
  endItem(weigh: (sum: number, strongest: number) => number): void;
  /** For each shard its sorted terms, and their postings. */
  shards(layout: Layout): [terms: string, postings: string][];
};

/** Delta-encodes the postings. A space ends each term's list. */
function encoded(terms: Term[], levels: number): string {
  const bytes = Buffer.allocUnsafe(terms.reduce((sum, { postings }) => sum + postings.length * 6 + 1, 0));
  let end = 0;
  for (const { postings } of terms) {
    let previous = 0;
    for (const posting of postings) {
      end = writeNumber(bytes, end, posting - previous);
      previous = posting - (posting % levels);
    }
    bytes[end++] = 32;
  }
  return bytes.toString("latin1", 0, end);
}

/** Front coding: a capital gives the number of letters shared with the term before, as in `Agadget`, `Gclass`. */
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

export function openPostings(tier: Tier): Postings {
  const { levels } = TIERS[tier];
  const terms = new Map<string, Term>();
  // Most words have been seen before, and splitting one costs far more than looking it up.
  const [inCode, inProse] = [new Map<string, Term[]>(), new Map<string, Term[]>()];
  const ofItem: Term[] = [];

  function termFor(text: string): Term {
    let term = terms.get(text);
    if (!term) terms.set(text, (term = { text, postings: [], sum: 0, strongest: 0, place: 0 }));
    return term;
  }

  function add(term: Term, weight: number, place: number): void {
    if (term.sum === 0) ofItem.push(term);
    term.sum += weight;
    if (weight <= term.strongest) return;
    term.strongest = weight;
    term.place = place;
  }

  return {
    addTerm: (text, weight, place) => add(termFor(text), weight, place),
    addText(text, weight, place, isCode = false) {
      const known = isCode ? inCode : inProse;
      const runs = runsOf(text);
      for (const run of runs) {
        let found = known.get(run);
        if (!found) known.set(run, (found = termsOf(run, isCode).map(termFor)));
        for (const term of found) add(term, weight, place);
      }
      return runs.length;
    },
    endItem(weigh) {
      for (const term of ofItem.splice(0)) {
        term.postings.push(term.place * levels + levelOf(weigh(term.sum, term.strongest), tier));
        term.sum = term.strongest = 0;
      }
    },
    shards(layout) {
      const shards = Array.from({ length: layout.shards }, (): string[] => []);
      for (const text of terms.keys()) shards[shardOf(text, layout)]?.push(text);
      return shards.map((texts) => [frontCoded(texts.sort()), encoded(texts.map(termFor), levels)]);
    },
  };
}
