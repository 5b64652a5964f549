// A notebook is titled and described by its first Markdown cell.

import { readNotebook } from "../../notebook.ts";
import { parseMarkdown } from "../../prose/markdown/mod.ts";
import { readmeBlocksOf, wordsIn } from "./blocks.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { isUsualHeading, pageLead } from "./lead.ts";

/** A badge, a licence or the title often has a cell to itself. */
const CELLS_READ = 4;

export function notebookIn(source: string): { candidates: Candidate[]; heading: string | undefined } {
  const notebook = readNotebook(source);
  const cells = (notebook?.cells ?? []).slice(0, CELLS_READ * 2).filter(({ kind }) => kind === "markdown");
  const page = cells.slice(0, CELLS_READ).map((cell) => cell.source.slice(0, 20_000));
  const blocks = readmeBlocksOf(parseMarkdown(page.join("\n\n")));
  const isTitle = (text: string): boolean => text !== "" && !/^copyright|^licen[sc]e/i.test(text);
  const start = blocks.findIndex(({ kind, text }) => kind === "heading" && isTitle(wordsIn(text)));
  const heading = wordsIn(blocks[start]?.text ?? "");
  const isTitled = heading !== "" && !isUsualHeading(heading);
  // What stands above the title is a byline or a notice more often than not.
  const lead = (isTitled && pageLead(blocks.slice(start))) || pageLead(blocks);
  return {
    candidates: candidatesFrom("header", lead === heading ? undefined : lead),
    heading: notebook?.title || (isTitled ? heading : undefined),
  };
}
