// The finish stage over pages as they come from pandoc, and the user's commands after it.

import { chunked } from "../core/collections.ts";
import { type Problem, problemsOf, type TimeLimit } from "../core/problem.ts";
import { FEATURES } from "../features/mod.ts";
import { type Facts, finishPage, type Supplies, usedSlots } from "../finish/page.ts";
import type { Rendered, RenderedPage } from "../pandoc/render.ts";
import { carriedPages, type PlannedPage } from "../plan/types.ts";
import type { PageCommand } from "./commands.ts";
import type { Ahead } from "./highlight-ahead.ts";
import { NO_READERS, type Readers, slotTexts } from "./slot-texts.ts";

export type Finished = { page: PlannedPage; text: string; facts: Facts } | { problems: Problem[] };

export type Finishing = Omit<Supplies, "texts"> &
  Readers & { afterPage?: PageCommand | undefined; jobs?: number; ahead?: Ahead };

/** For finding a page's links and anchors: nothing is highlighted, and no slot is worth filling. */
export function onlyForLinks(rewriterFor: Supplies["rewriterFor"], limit: TimeLimit): Finishing {
  return { ...NO_READERS, highlighterFor: () => () => undefined, rewriterFor, limit };
}

async function finish(result: RenderedPage, finishing: Finishing): Promise<Finished> {
  const { page, html, warnings } = result;
  try {
    const tools = { ...finishing, ...(await finishing.ahead?.supplying(page, finishing)) };
    const texts = slotTexts(usedSlots(page, html), tools);
    const { text, facts } = finishPage(page, html, { ...tools, texts }, FEATURES);
    if (warnings.length > 0) facts.notes = [...(facts.notes ?? []), ...warnings];
    const piped =
      page.escaping === "html" || page.takesAfterPage ? await finishing.afterPage?.(page.path, text) : undefined;
    return { page, text: piped ?? text, facts };
  } catch (thrown) {
    return { problems: problemsOf(thrown, page.source) };
  }
}

/** A page that embeds others, such as a feed, comes last, since it reads their finished files. */
export async function* finished(
  results: AsyncIterable<Rendered> | Rendered[],
  finishing: Finishing,
): AsyncGenerator<Finished> {
  const waitingForCommand: RenderedPage[] = [];
  const carriers: RenderedPage[] = [];
  let failed = false;
  const noted = (result: Finished): Finished => ((failed ||= "problems" in result), result);

  async function* inTurns(pages: RenderedPage[]): AsyncGenerator<Finished> {
    for (const turn of chunked(pages, finishing.jobs ?? 1))
      yield* (await Promise.all(turn.map((each) => finish(each, finishing)))).map(noted);
  }

  for await (const result of results) {
    if ("problems" in result) yield noted(result);
    else if (carriedPages(result.page).length > 0) carriers.push(result);
    else if (finishing.afterPage) waitingForCommand.push(result);
    else yield noted(await finish(result, finishing));
  }
  yield* inTurns(waitingForCommand);
  if (!failed) yield* inTurns(carriers);
}
