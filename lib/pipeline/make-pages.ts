// The pandoc and finish stages over some of a site's pages.

import { readFileSync } from "node:fs";
import { inParallel } from "../core/collections.ts";
import { decodeText } from "../core/decode.ts";
import { isError, type Problem, problemsOf } from "../core/problem.ts";
import { finishPage, siteRewriter, type Supplies } from "../finish/page.ts";
import { renderPages } from "../pandoc/render.ts";
import type { Targets } from "../plan/link-targets.ts";
import type { PlannedPage } from "../plan/types.ts";
import { fileIn } from "../read/disk.ts";
import { highlight } from "../read/highlighter.ts";
import { runCommands } from "./commands.ts";
import { carriedPages, type PageRecords, recordOf } from "./freshness.ts";
import type { Making } from "./making.ts";

type Rendered = [page: PlannedPage, html: string, warnings: string[]];

export type PageMaker = {
  /** Starts pandoc before it returns. */
  make(pages: PlannedPage[]): Promise<void>;
  /** Finishes the pages that carry others, such as feeds, once all those are made. */
  finishCarriers(): Promise<void>;
  problems: Problem[];
};

/** Each page that is made goes to the writer, and its record to `records`. */
export function pageMaker(targets: Targets, records: PageRecords, making: Making): PageMaker {
  const { project, engine, writer, jobs, batch } = making;
  const problems: Problem[] = [];
  const carriers: Rendered[] = [];
  const supplies: Supplies = {
    rewriterFor: (page) => siteRewriter(targets, page),
    highlight,
    readSource: (path) => decodeText(readFileSync(fileIn(project.source, path))),
    readPage: (path) => writer.read(path),
  };
  const isPiped = (page: PlannedPage): boolean =>
    page.escaping === "html" && Boolean(project.settings.commands.afterPage?.length);
  let [done, total] = [0, 0];

  async function finish([page, html, warnings]: Rendered): Promise<void> {
    try {
      const { text, facts } = finishPage(page, html, supplies);
      const final = isPiped(page) ? await runCommands(project, "afterPage", page.path, text) : text;
      if (warnings.length > 0) facts.notes = [...(facts.notes ?? []), ...warnings];
      records.set(page.path, recordOf(page, writer.put(page.path, final), facts, targets, records));
      making.onProgress?.(++done, total);
    } catch (thrown) {
      problems.push(...problemsOf(thrown, page.source));
    }
  }

  async function make(pages: PlannedPage[]): Promise<void> {
    total += pages.length;
    // These wait for their turn at a command.
    const piped: Rendered[] = [];
    const onPage = (...rendered: Rendered): void => {
      if (carriedPages(rendered[0]).length > 0) carriers.push(rendered);
      else if (isPiped(rendered[0])) piped.push(rendered);
      else void finish(rendered);
    };
    problems.push(...(await renderPages(pages, { engine, jobs, batch, seconds: project.settings.timeout, onPage })));
    await inParallel(piped, jobs, finish);
  }

  return { make, problems, finishCarriers: () => inParallel(problems.some(isError) ? [] : carriers, jobs, finish) };
}
