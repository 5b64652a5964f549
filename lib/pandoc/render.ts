// Runs pandoc over the planned pages, in parallel, and hands each result on as it comes.

import { Readable } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { inParallel } from "../core/collections.ts";
import { type Problem, problemsOf } from "../core/problem.ts";
import type { Layout, PlannedPage } from "../plan/types.ts";
import { abbreviatedPage } from "./abbreviate.ts";
import { batchOf } from "./batch/mod.ts";
import { callsAtOnce, canBatch, lengthOf, splitIntoBatches } from "./batch/shares.ts";
import { type Engine, secondsAllowed } from "./call.ts";
import { pageFailureOf } from "./failure.ts";
import { callFor } from "./page-call.ts";

export type Rendering = {
  engine: Engine;
  jobs: number;
  /** By the page's path. The others go into batches where they can. */
  getsOwnCall(path: string): boolean;
  /** The time limit for one page. */
  seconds: number;
  /** Called with each group of pages before it goes to pandoc. */
  onStart?(pages: PlannedPage[]): void;
};

export type RenderedPage = { page: PlannedPage; html: string; warnings: string[] };
export type Rendered = RenderedPage | { problems: Problem[] };

/** The finish stage finds bad math itself, since a batch cannot tell which page a warning is about. */
const UNHELPFUL_WARNINGS = [
  "CouldNotConvertTeXMath",
  "NoTitleElement",
  "CouldNotLoadTranslations",
  "NoTranslation",
  "Deprecated",
];

/** Where results wait for the finish stage. `room` resolves when few enough do. */
type Queue = { give(result: Rendered): void; room(): Promise<void> };

/** pandoc can be faster than the finish stage, and would fill the memory with pages. */
const MOST_WAITING = 300;

async function renderGroup(pages: PlannedPage[], rendering: Rendering, { give, room }: Queue): Promise<void> {
  const { engine, jobs } = rendering;
  const secondsFor = (some: PlannedPage[]): number =>
    secondsAllowed(rendering.seconds, Math.max(...some.map(lengthOf)));
  const brokenLayouts = new Set<Layout>();

  async function renderAlone(page: PlannedPage): Promise<void> {
    if (brokenLayouts.has(page.layout)) return;
    const seconds = secondsFor([page]);
    const { page: short, restore } = abbreviatedPage(page);
    const outcome = await engine.run(callFor(short, engine.version), { seconds });
    if (outcome.status === "done") {
      const helpful = canBatch(page)
        ? []
        : outcome.warnings.filter(({ type = "" }) => !UNHELPFUL_WARNINGS.includes(type));
      return give({ page, html: restore(outcome.output), warnings: helpful.map(({ text }) => text) });
    }
    const problem = pageFailureOf(outcome, page, engine, seconds);
    if (problem.code === "template") brokenLayouts.add(page.layout);
    give({ problems: [problem] });
  }

  /** A page that fails here is run alone, which gives the exact message. */
  async function renderTogether(batch: PlannedPage[]): Promise<void> {
    const failed: PlannedPage[] = [];
    let done = 0;
    const seconds = secondsFor(batch);
    const waiting = batch.map(abbreviatedPage).reverse();
    const { call, onPrint } = batchOf(waiting.map(({ page }) => page).reverse(), engine.version, (html) => {
      const [page, short] = [batch[done++], waiting.pop()];
      if (page && short && html !== undefined) give({ page, html: short.restore(html), warnings: [] });
      else if (page) failed.push(page);
    });
    const outcome = await engine.run(call, { seconds, onPrint });
    const [stuck, ...rest] = batch.slice(done);
    if (stuck && outcome.status === "timed-out") give({ problems: [pageFailureOf(outcome, stuck, engine, seconds)] });
    else if (stuck) failed.push(stuck);
    for (const page of failed) await renderAlone(page);
    if (rest.length > 0) await renderTogether(rest);
  }

  const batched = (page: PlannedPage): boolean => !rendering.getsOwnCall(page.path) && canBatch(page);
  const alone = pages.filter((page) => !batched(page));
  const batches = splitIntoBatches(pages.filter(batched), jobs, engine.kind);
  const tasks = [
    // The pause lets one pandoc start before the next batch is put together.
    ...batches.map((batch, at) => () => (at === 0 ? renderTogether(batch) : setImmediate(batch).then(renderTogether))),
    ...alone.map((page) => () => renderAlone(page)),
  ];
  await inParallel(tasks, callsAtOnce(pages, alone.length, jobs, engine.kind), (task) => room().then(task));
}

/** Resolves once pandoc is at work on every group, to the results in the order in which they come. */
export async function rendered(
  groups: AsyncIterable<PlannedPage[]> | PlannedPage[][],
  rendering: Rendering,
): Promise<AsyncIterable<Rendered>> {
  const paused: (() => void)[] = [];
  const read = (): void => paused.splice(0).forEach((resume) => resume());
  const results = new Readable({ objectMode: true, highWaterMark: MOST_WAITING, read });
  const give = (result: Rendered): void => void results.push(result);
  const room = async (): Promise<void> => {
    if (results.readableLength >= MOST_WAITING) await new Promise<void>((resume) => paused.push(resume));
  };
  let running: Promise<void> = Promise.resolve();
  for await (const pages of groups) {
    rendering.onStart?.(pages);
    running = running
      .then(() => renderGroup(pages, rendering, { give, room }))
      .catch((thrown: unknown) => give({ problems: problemsOf(thrown) }));
    // This lets pandoc start before the next group is worked out.
    await setImmediate();
  }
  void running.then(() => results.push(null));
  return results;
}
