// A description at the length of a card.

import { shorten } from "../../core/text.ts";

const LONGEST = 200;
const SHORTEST = 40;

// A stop ends no sentence after an abbreviation, an initial or a list's number, nor before a small letter.
const SENTENCE_END =
  /(?<!\b(?:[a-z]|e\.g|i\.e|eg|ie|vs|cf|mrs?|dr|no|fig|approx)|(?:^|[:\n])\s?\d)[.!?؟]["'’”)]?(?=\s)|[。！？]|(?<![:\s])(?=\n\n)/giu;

function toLastSentence(description: string): string {
  const ends = [...description.slice(0, LONGEST + 2).matchAll(SENTENCE_END)]
    .map(({ 0: mark, index }) => index + mark.length)
    .filter((end) => end <= LONGEST && !/^ \p{Ll}/u.test(description.slice(end, end + 2)));
  const end = ends.at(-1) ?? 0;
  return shorten(end >= SHORTEST ? description.slice(0, end) : description, LONGEST);
}

export function summaryOf(description: string): string {
  return description.length <= LONGEST ? description : toLastSentence(description);
}

/** A README's first paragraph may have been cut at a word already. */
export function openingOf(description: string): string {
  return description.endsWith("…") ? toLastSentence(description) : description;
}
