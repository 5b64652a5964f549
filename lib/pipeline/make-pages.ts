// The pandoc and finish stages over the pages that are not fresh.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { inParallel } from "../core/collections.ts";
import { decodeText } from "../core/decode.ts";
import { hashData } from "../core/hash.ts";
import { distinctProblems, isError, type Problem, problemsOf } from "../core/problem.ts";
import { linkProblems } from "../finish/link-check.ts";
import { finishPage, siteRewriter, type Supplies } from "../finish/page.ts";
import type { Engine } from "../pandoc/call.ts";
import { renderPages } from "../pandoc/render.ts";
import type { Plan } from "../plan/site.ts";
import type { PlannedPage } from "../plan/types.ts";
import { highlight } from "../read/highlighter.ts";
import type { Project } from "../read/project.ts";
import type { Cache, CachedFile } from "../write/cache.ts";
import type { Writer } from "../write/writer.ts";
import { commandsHash, runCommands } from "./commands.ts";
import { embeddedPages, keepFresh, type Keyer, keyerOf } from "./freshness.ts";

/** A site of up to this many pages is rendered with one pandoc call for each. */
const SMALL_SITE = 24;

export type Making = {
  project: Project;
  engine: Engine;
  cache: Cache;
  writer: Writer;
  jobs: number;
  batch: boolean;
  onProgress?: ((done: number, total: number) => void) | undefined;
};

export type MadePages = { records: Map<string, CachedFile>; rendered: number; problems: Problem[] };

async function sortOutFresh(
  pages: PlannedPage[],
  plan: Plan,
  making: Making,
): Promise<{ records: MadePages["records"]; keyOf: Keyer }> {
  const { project, engine, cache, writer } = making;
  const keyOf = keyerOf(
    hashData([engine.kind, engine.version, commandsHash(project, "afterPage")]),
    plan.targets,
    writer,
  );
  const records = keepFresh(pages, cache, keyOf, writer);
  return records.size === pages.length || (await engine.confirmVersion())
    ? { records, keyOf }
    : sortOutFresh(pages, plan, making);
}

export async function makePages(plan: Plan, making: Making): Promise<MadePages> {
  const { project, engine, writer, jobs } = making;
  const planned = plan.outputs.filter((output) => output.kind === "page");
  const carriers = new Set(planned.filter((page) => embeddedPages(page).length > 0));
  const pages = [...planned.filter((page) => !carriers.has(page)), ...carriers];
  const { records, keyOf } = await sortOutFresh(pages, plan, making);
  const stale = pages.filter((page) => !records.has(page.path));
  const problems: Problem[] = [];
  const supplies: Supplies = {
    rewriterFor: (page) => siteRewriter(plan.targets, page),
    highlight,
    readSource: (path) => decodeText(readFileSync(join(project.source, path))),
    readPage: (path) => writer.read(path),
  };

  const isPiped = (page: PlannedPage): boolean =>
    page.escaping === "html" && Boolean(project.settings.commands.afterPage?.length);
  let done = 0;
  const finish = async (page: PlannedPage, html: string, warnings: string[]): Promise<void> => {
    try {
      const { text, facts } = finishPage(page, html, supplies);
      const hash = writer.put(
        page.path,
        isPiped(page) ? await runCommands(project, "afterPage", page.path, text) : text,
      );
      const notes = [...(facts.notes ?? []), ...warnings];
      // The copy holds no slices of the page's HTML, which would keep every page in memory.
      records.set(
        page.path,
        structuredClone({ hash, key: keyOf(page, facts), ...facts, ...(notes.length > 0 && { notes }) }),
      );
      making.onProgress?.(++done, stale.length);
    } catch (thrown) {
      problems.push(...problemsOf(thrown, page.source));
    }
  };

  // Feeds wait for their posts, and pages for their turn at a command.
  const piped: Parameters<typeof finish>[] = [];
  const carried: Parameters<typeof finish>[] = [];
  const onPage = (...result: Parameters<typeof finish>): void => {
    if (carriers.has(result[0])) carried.push(result);
    else if (isPiped(result[0])) piped.push(result);
    else void finish(...result);
  };
  const batch = making.batch && pages.length > SMALL_SITE;
  problems.push(...(await renderPages(stale, { engine, jobs, batch, seconds: project.settings.timeout, onPage })));
  await inParallel(piped, jobs, (result) => finish(...result));
  if (!problems.some(isError)) await inParallel(carried, jobs, (result) => finish(...result));
  return {
    records,
    rendered: stale.length,
    problems: distinctProblems([...problems, ...linkProblems(pages, plan.targets, records)]),
  };
}
