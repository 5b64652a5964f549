// Text that many files repeat, such as a disclaimer or a template's placeholder, says nothing about any one of them.

import { remember } from "../../core/collections.ts";
import type { Candidate } from "../../parse/code/description/candidate.ts";
import { shareOfName } from "../../parse/code/description/names.ts";
import { wordCount } from "../../parse/code/description/wording.ts";
import { endsOpen, endsSentence } from "../../parse/code/header/wrapping.ts";

/** A text that at least this many scripts share is boilerplate. */
const MANY = 4;
/** Related scripts may share a text. One that this share of the whole collection has comes from a template. */
const SHARE_FOR_TEMPLATES = 0.15;
const NEARLY_ALL = 0.8;
const MOST_PARTS = 30;

export type Boilerplate = {
  isRepeated(text: string): boolean;
  /** Whether nearly every file has it, so that it cannot even describe a family of scripts. */
  isEverywhere(text: string): boolean;
  /** The text without the repeated lines, sentences and paragraphs at its start and its end. */
  without(candidate: Candidate, fileName: string): string;
};

/** Cut at each paragraph, each sentence, and each line that starts with a capital. */
function partsOf({ text, lineStarts = [] }: Candidate): string[] {
  const stops = [...text.matchAll(/\n\s*|[.!?]\s+(?=\P{Ll})|[。！？]\s*/gu)].map(
    (found) => found.index + found[0].length,
  );
  const starts = [...new Set([0, ...stops, ...lineStarts])].filter((at) => at < text.length).sort((a, b) => a - b);
  return starts.slice(0, MOST_PARTS).map((start, at, kept) => text.slice(start, kept[at + 1]));
}

/**
 * `said` pairs each script's name with its candidates. Counting by name makes copies in other folders or languages
 * count once.
 */
export function boilerplateIn(said: [name: string, candidates: Candidate[]][]): Boilerplate {
  const names = new Map<string, Set<string>>();
  for (const [name, candidates] of said)
    for (const text of candidates.flatMap((each) => [each.text, ...partsOf(each)]))
      remember(names, text.trim(), () => new Set()).add(name);
  const countOf = (text: string): number => names.get(text.trim())?.size ?? 0;
  const isRepeated = (text: string): boolean => countOf(text) >= MANY;
  const isTemplate = (text: string): boolean => countOf(text) >= Math.max(MANY, said.length * SHARE_FOR_TEMPLATES);

  function without(candidate: Candidate, fileName: string): string {
    const parts = partsOf(candidate);
    const isOpening = (part: string, at: number): boolean =>
      isTemplate(part) &&
      shareOfName(fileName, part) < 0.2 &&
      !endsOpen(part) &&
      (endsSentence(part) || wordCount(parts.slice(at + 1).join("")) > 2);
    const start = parts.findIndex((part, at) => !isOpening(part, at));
    const end = parts.findLastIndex((part) => !isRepeated(part)) + 1;
    if (start === -1 || end <= start) return candidate.text;
    const own = parts.slice(start, end).join("").trim();
    // If the cut would leave an unfinished phrase such as "A tool for", the repeated ending is kept.
    return endsOpen(own) || wordCount(own) < 2 ? parts.slice(start).join("") : own;
  }
  const isEverywhere = (text: string): boolean => countOf(text) >= Math.max(MANY, said.length * NEARLY_ALL);
  return { isRepeated, isEverywhere, without };
}
