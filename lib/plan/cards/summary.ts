// A description at the length of a card.

import { shorten } from "../../core/text.ts";
import { squeezed } from "../../parse/code/description/names.ts";

const LONGEST = 200;
const SHORTEST = 40;

// The end of a sentence. A full stop after an abbreviation, an initial or a list number is not one.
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

/**
 * Removes the title from the description, since the card shows it already: "git-ls - lists files" gives "Lists files".
 */
export function withoutTitle(description: string, titles: string[]): string {
  const isTitle = (text: string): boolean => titles.some((title) => squeezed(title) === squeezed(text));
  if (description.length <= LONGEST && isTitle(description)) return "";
  const { 0: separator = "", index = 0 } = /(?:\s[-–—]{1,2}|:)\s+/.exec(description.slice(0, LONGEST)) ?? {};
  if (index === 0 || !isTitle(description.slice(0, index))) return description;
  return description.slice(index + separator.length).replace(/^\p{Ll}(?=\p{Ll}*\s)/u, (first) => first.toUpperCase());
}
