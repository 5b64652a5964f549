// Shortens a long page before pandoc reads it.
//
// pandoc's time grows with the number of words and punctuation marks, also of those that it only passes through. So
// each run of plain words, and each plain address of a link, goes in as one made-up word, and is put back in the HTML.

import { randomUUID } from "node:crypto";
import { memoize } from "../core/collections.ts";
import { derivedUncached } from "../core/sealed.ts";
import type { Layout, PlannedPage } from "../plan/types.ts";
import { canBatch, lengthOf } from "./batch/shares.ts";

/** On a shorter page, this costs about what it saves. */
const LEAST_CHARACTERS = 4000;

/** Random, so that no text can contain it. */
const MARK = `q${randomUUID().slice(-8)}`;
const STAND_IN = new RegExp(`${MARK}(\\d+)q`, "g");

/** No inline markup reaches across an empty line, or into the next item of a list. */
const BETWEEN_BLOCKS = /(?<=\n)(?=\n|[-*] \S)/;
/** Blocks in which the exact words matter: HTML, math, attributes, a fence's first line, an address with spaces. */
const READS_WORDS = /[<${]|```|~~~|\]\(\s/;
/** The last part has no dot, since a picture's extension chooses between `<img>` and `<video>`. */
const ADDRESS = /(?<=\]\()https?:\/\/[a-zA-Z\d./-]{1,500}\/[a-zA-Z\d-]{0,100}(?=\))/;
/** A run of plain words. It must be followed by ASCII, or pandoc could combine an accent with its last letter. */
const WORDS = /(?<=[^\s(] )[a-zA-Z][a-zA-Z\d]{0,50}(?:(?:[,.]? |[-./])[a-zA-Z\d]{1,50}){1,200}(?=[\0-\x7f])/;
const PLAIN = new RegExp(`${ADDRESS.source}|${WORDS.source}`, "g");

/** Such as `$body/uppercase$`, or the same on a partial. */
const PIPED = /(?:[${(]body|\(\))(?:\[[^\]\n]{0,40}\])?\/[a-z]/;

export type Abbreviated = { markdown: string; restore(html: string): string };

/** Only for GitHub's dialect after `preparedForPandoc`, in which pandoc passes plain words through unchanged. */
export function abbreviate(markdown: string): Abbreviated {
  // Displayed math may hold empty lines.
  if (/\$\$|(?:```|~~~) *math/.test(markdown)) return { markdown, restore: (html) => html };
  const originals: string[] = [];
  // A label must match its definition.
  const hasLabels = markdown.includes("]:");
  const shortened = (block: string): string =>
    READS_WORDS.test(block) || (hasLabels && block.includes("["))
      ? block
      : block.replace(PLAIN, (text) => `${MARK}${originals.push(text) - 1}q`);
  return {
    markdown: markdown.split(BETWEEN_BLOCKS).map(shortened).join(""),
    restore: (html) => html.replace(STAND_IN, (_, at: string) => originals[Number(at)] ?? ""),
  };
}

const printsBodyAsItIs = memoize(
  ({ files }: Layout) => ![...files.values()].some(({ text }) => PIPED.test(text)),
  new WeakMap(),
);

/** The page to give to pandoc. A filter or a template that looks at the text gets it whole. */
export function abbreviatedPage(page: PlannedPage): { page: PlannedPage; restore(html: string): string } {
  if (lengthOf(page) < LEAST_CHARACTERS || page.dialect !== "gfm" || !canBatch(page) || !printsBodyAsItIs(page.layout))
    return { page, restore: (html) => html };
  let last: Abbreviated["restore"] | undefined;
  const markdown = derivedUncached(page.markdown, (whole) => {
    const abbreviated = abbreviate(whole);
    last = abbreviated.restore;
    return abbreviated.markdown;
  });
  return { page: { ...page, markdown }, restore: (html) => last?.(html) ?? html };
}
