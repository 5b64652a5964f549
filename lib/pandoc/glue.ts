// pandoc's time grows with the number of words, so a batch passes a run of plain words as one:
// `a b c d e` goes in as `a bQzxjcQzxjd e`. A property test holds this to the bytes of a plain call.

import type { PlannedPage } from "../plan/types.ts";
import { bodyMarkOf } from "./page-call.ts";

const GLUE = "Qzxj";

// Math, link labels and link destinations give spaces a meaning, and entities could spell the glue.
const SPACES_MATTER = new RegExp(`\\$|\\]:|\\(\\s*<|&#|${GLUE}`);

function canGlue({ dialect, markdown }: PlannedPage): boolean {
  return dialect === "gfm" && !SPACES_MATTER.test(markdown);
}

/** A run keeps its outer spaces, as they may end or start an address. */
export function withWordsGlued(page: PlannedPage): string {
  if (!canGlue(page)) return page.markdown;
  return page.markdown.replace(/(?<=[a-z] )[a-z]+(?: [a-z]+(?= [a-z])){1,500}/gi, (run) => run.replaceAll(" ", GLUE));
}

/** Puts the spaces back into the page's own text. */
export function withWordsApart(page: PlannedPage, html: string): string {
  if (!canGlue(page) || !html.includes(GLUE)) return html;
  const mark = bodyMarkOf(page);
  return html
    .split(mark)
    .map((part, at) => (at % 2 === 1 ? part.replaceAll(GLUE, " ") : part))
    .join(mark);
}
