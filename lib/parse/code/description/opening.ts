// The title and description of a file that opens with Markdown instead of a comment.

import { parseMarkdown } from "../../prose/markdown/mod.ts";
import type { Opening } from "../code-format.ts";
import { readmeBlocksOf, wordsIn } from "./blocks.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { isUsualHeading, pageLead } from "./lead.ts";

export function describeOpening({ title, markdown }: Opening): {
  candidates: Candidate[];
  heading: string | undefined;
} {
  const blocks = readmeBlocksOf(parseMarkdown(markdown));
  const isTitle = (text: string): boolean => text !== "" && !/^copyright|^licen[sc]e/i.test(text);
  const start = blocks.findIndex(({ kind, text }) => kind === "heading" && isTitle(wordsIn(text)));
  const heading = wordsIn(blocks[start]?.text ?? "");
  const isTitled = heading !== "" && !isUsualHeading(heading);
  // Text above the title is usually a byline or a notice, so the text below it is tried first.
  const lead = (isTitled && pageLead(blocks.slice(start))) || pageLead(blocks);
  return {
    candidates: candidatesFrom("header", lead === heading ? undefined : lead),
    heading: title || (isTitled ? heading : undefined),
  };
}
