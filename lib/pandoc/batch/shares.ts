// Which pages can go into a batch, and how they are shared out among processes.

import { chunked, groupBy, memoize } from "../../core/collections.ts";
import { unsealed } from "../../core/sealed.ts";
import type { Layout, PlannedPage } from "../../plan/types.ts";
import type { Engine } from "../call.ts";
import { attachmentsOf, isMarkup } from "../page-call.ts";

/** Bounds the memory of a process, and of its input in ours. */
const MOST_PAGES = 600;

// Work is counted in characters of Markdown.
const WORK_OF_A_TEMPLATE = 200;
/** The least work that is worth starting another process for. */
const WORK_TO_START = 400_000;
const CALLS_TO_START = 100;
/** Each thread of the bundled pandoc holds hundreds of megabytes. */
const MOST_LANES = { native: Infinity, bundled: 4 };

// Variables and extensions that only pandoc's command line supplies.
const COMMAND_LINE_VARIABLES =
  /^(?:pagetitle|title-prefix|abstract-title|\w+-meta|meta-json|pandoc-version|sourcefile|outputfile|curdir|keywords|css|dir)$/;
const COMMAND_LINE_EXTENSIONS = /\+(?:east_asian_line_breaks|rebase_relative_paths|sourcepos)/;

export const isBatchable = memoize(
  ({ mentions }: Layout) => ![...mentions].some((word) => COMMAND_LINE_VARIABLES.test(word)),
  new WeakMap(),
);

export function canBatch(page: PlannedPage): boolean {
  if (page.writer) return false;
  return isBatchable(page.layout) && attachmentsOf(page).length === 0 && !COMMAND_LINE_EXTENSIONS.test(page.dialect);
}

/** The length of the page's source. Opening `markdown` would prepare every page before the first pandoc can start. */
export function lengthOf({ document }: PlannedPage): number {
  return document ? unsealed(document.body).length : 0;
}

/** How many processes to use for these pages. */
function lanesFor(pages: PlannedPage[], jobs: number, kind: Engine["kind"]): number {
  const work = pages.reduce((sum, page) => sum + WORK_OF_A_TEMPLATE + lengthOf(page), 0);
  return Math.max(1, Math.min(jobs, MOST_LANES[kind], Math.floor(work / WORK_TO_START)));
}

/**
 * How many calls to run at once when `alone` pages get a call each. A thread of the bundled pandoc takes seconds to
 * warm up.
 */
export function callsAtOnce(pages: PlannedPage[], alone: number, jobs: number, kind: Engine["kind"]): number {
  if (kind === "native") return jobs;
  return Math.max(lanesFor(pages, jobs, kind), Math.min(jobs, MOST_LANES[kind], Math.floor(alone / CALLS_TO_START)));
}

/** Distributes the pages round-robin, so that the heavy ones spread evenly. */
export function splitIntoBatches(pages: PlannedPage[], jobs: number, kind: Engine["kind"]): PlannedPage[][] {
  const families = groupBy(pages, (page) => `${isMarkup(page)} ${page.layout.family}`);
  return [...families.values()].flatMap((family) => {
    const lanes = lanesFor(family, jobs, kind);
    const rounds = Math.ceil(family.length / lanes / MOST_PAGES);
    // This keeps results roughly in page order, which is also the order in which their listings are highlighted.
    return chunked(family, Math.ceil(family.length / rounds)).flatMap((round) =>
      [...groupBy(round.entries(), ([at]) => at % lanes).values()].map((hand) => hand.map(([, page]) => page)),
    );
  });
}
