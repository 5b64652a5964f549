// Finds a licence's whole text among other words, and tells whether its terms were changed.

import { groupBy, memoize } from "../../../core/collections.ts";
import { type Passage, passagesOf, placesOf, unpacked } from "./passages.ts";

/** The packed passages of the terms, and of an appendix that copies may drop. */
export type Fingerprint = [id: string, terms: string, appendix: string];

export type WholeText = {
  id: string;
  altered: boolean;
  /** Its first word, and the word after its last. */
  start: number;
  end: number;
};

const LEAST_SHARE = 0.6;
/** The most words that a filled-in name, address or date may add or remove in one place. */
const LONGEST_FILLING = 14;
/** After this many unmatched passages, a match starts a new run. */
const LONGEST_GAP = 8;

const passagesIn = memoize(unpacked);

function total(passages: Passage[], key: "force" | "size"): number {
  return passages.reduce((sum, passage) => sum + passage[key], 0);
}

function pairAt(passages: Passage[], at: number): number {
  return (passages[at]?.hash ?? 0) * 2 ** 24 + (passages[at + 1]?.hash ?? 0);
}

const placesByPair = memoize((known: Passage[]) => groupBy(known.keys(), (at) => pairAt(known, at)), new WeakMap());

/**
 * Aligns the text with a licence, as pairs of positions. A run needs two matching passages to start, since one may be
 * chance.
 */
function aligned(text: Passage[], known: Passage[]): [number, number][] {
  const starts = placesByPair(known);
  let pairs: [number, number][] = [];
  for (const [at, { hash }] of text.entries()) {
    const [lastInText = -Infinity, last = -1] = pairs.at(-1) ?? [];
    const places = starts.get(pairAt(text, at)) ?? [];
    const steps = at - lastInText <= LONGEST_GAP ? [1, 2, 3] : [];
    // A match further away than this belongs to a second copy of the licence.
    const reach = pairs.length === 0 || at - lastInText < known.length / 2 ? known.length / 2 : 0;
    const place =
      steps.map((step) => last + step).find((each) => known[each]?.hash === hash) ??
      places.find((each) => each > last && each - last < reach);
    if (place !== undefined) pairs.push([at, place]);
    // What matched so far was a title or a notice, and here the text itself begins.
    else if (places[0] !== undefined && places[0] < known.length / 8 && pairs.length < known.length / 8)
      pairs = [[at, places[0]]];
  }
  return pairs;
}

function differsBetween(text: Passage[], known: Passage[], pairs: [number, number][]): boolean {
  return pairs.slice(1).some(([inText, inKnown], at) => {
    const [textBefore = 0, knownBefore = 0] = pairs[at] ?? [];
    const [added, removed] = [text.slice(textBefore + 1, inText), known.slice(knownBefore + 1, inKnown)];
    const force = total(added, "force");
    // Allow less difference where the words set an obligation, or a new clause could pass for the original.
    const room = force > 0 ? LONGEST_FILLING / 2 : LONGEST_FILLING;
    return force !== total(removed, "force") || Math.abs(total(added, "size") - total(removed, "size")) > room;
  });
}

/** `start` and `end` are positions among the significant words. */
type Comparison = { id: string; fit: number; altered: boolean; start: number; end: number };

function compared(text: Passage[], [id, terms, appendix]: Fingerprint): Comparison {
  const known = passagesIn(terms);
  const pairs = aligned(text, known);
  const [first = 0, firstKnown = 0] = pairs[0] ?? [];
  const [last = 0, lastKnown = 0] = pairs.at(-1) ?? [];
  // The first and last passages merge with the surrounding words, and so seldom match.
  const [head, tail] = [known.slice(0, firstKnown), known.slice(lastKnown + 1)];
  const shared = total(
    pairs.flatMap(([, place]) => known[place] ?? []),
    "size",
  );
  const [start, end] = [total(text.slice(0, first), "size"), total(text.slice(0, last + 1), "size")];
  const after = text.slice(last + 1);
  const appended = appendix ? aligned(after, passagesIn(appendix)).at(-1) : undefined;
  return {
    id,
    fit: 3 * shared - total(known, "size") - (end - start),
    altered:
      shared < total(known, "size") * LEAST_SHARE ||
      [head.slice(0, -1), tail.slice(1)].some((lost) => total(lost, "size") > LONGEST_FILLING * 2) ||
      differsBetween(text, known, pairs),
    start: start - total(head, "size"),
    end: end + (appended ? total(after.slice(0, appended[0] + 1), "size") : total(tail, "size")),
  };
}

/** The licence that fits best, if the words hold at least half of one. */
export function findWholeText(words: string[], fingerprints: Fingerprint[]): WholeText | undefined {
  const places = placesOf(words);
  const text = passagesOf(words, places);
  const present = new Set(text.map(({ hash }) => hash));
  const isLikely = ([, terms]: Fingerprint): boolean => {
    // Most texts are far too short for most licences, which then need not be unpacked.
    if ((terms.length * 3) / 16 > text.length * 2) return false;
    const known = passagesIn(terms);
    let shared = 0;
    for (const { hash, size } of known) shared += present.has(hash) ? size : -size;
    return shared >= 0;
  };
  const [best] = fingerprints
    .filter(isLikely)
    .map((fingerprint) => compared(text, fingerprint))
    .sort((a, b) => b.fit - a.fit);
  if (!best) return undefined;
  return { id: best.id, altered: best.altered, start: places[best.start] ?? 0, end: places[best.end] ?? words.length };
}
