// Candidate descriptions, and the ranking of the places that they come from.

import { lineAt } from "../../../core/text.ts";

/** Where a description was found, best first, in the words of `codeshelf explain`. */
export const ORIGINS = {
  field: "a description field",
  help: 'a section headed "Description", or the text after the name and a dash',
  manual: "the NAME line of a manual page",
  header: "the header's first prose, worded as a description",
  stated: "a variable or table that describes the script",
  assigned: "an argument parser, or a call that registers the script",
  habit: "the header's first prose, where most of the collection has its description",
  foreign: "the header's first prose, in a language whose wording is not judged",
  learnt: "a field whose values are sentences throughout the collection",
  folder: "the README or manifest of the script's own folder",
  page: "a page of the same name",
  mention: "a section, list item or table row that names the script",
  opening: "the header's first prose",
  comment: "a later comment about the file",
  usage: "the usage text",
  remark: "other prose in the header",
  function: "the documentation of the main function",
  name: "words that add little to the name",
};

export type Origin = keyof typeof ORIGINS;

export type Candidate = {
  origin: Origin;
  text: string;
  line?: number;
  /** Offsets in the text at which a source line starts with a capital or is a nickname, and so may stand alone. */
  lineStarts?: number[];
};

/** Best first, and in the order found within a kind. */
export function ranked<Each extends Candidate>(candidates: Each[]): Each[] {
  const order = Object.keys(ORIGINS);
  return candidates.toSorted((a, b) => order.indexOf(a.origin) - order.indexOf(b.origin));
}

/** Finds the text's line in the source. Wrapping and markup have been removed, so it tries ever shorter prefixes. */
function lineOf(text: string, source: string): number {
  const offsets = [40, 20, 10, 5].map((length) => source.indexOf(text.slice(0, length)));
  return lineAt(source, offsets.find((offset) => offset !== -1) ?? 0);
}

/** Adds the line on which the text begins, and where the next lines begin in it. */
export function located(candidate: Candidate, source: string): Candidate {
  const { text, line = lineOf(text, source) } = candidate;
  const lineStarts = source
    .split("\n", line + 12)
    .slice(line)
    .flatMap((written) => /^[^\p{L}\p{N}]{0,80}([\p{Lu}\p{Lo}].{5,14}|[a-z]+[\d_[@]\S*$)/u.exec(written)?.[1] ?? [])
    .map((start) => text.indexOf(` ${start.trimEnd()}`) + 1)
    .filter((at) => at > 0);
  return { ...candidate, line, ...(lineStarts.length > 0 && { lineStarts }) };
}

export function candidatesFrom(origin: Origin, ...texts: (string | undefined)[]): Candidate[] {
  return texts.flatMap((text) => (text ? [{ origin, text }] : []));
}
