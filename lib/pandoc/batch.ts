// Gives many pages to one pandoc process, which loops over them in batch.lua.

import { randomUUID } from "node:crypto";
import { groupBy, memoize } from "../core/collections.ts";
import { unsealed } from "../core/sealed.ts";
import type { Layout, PlannedPage } from "../plan/types.ts";
import { readOwnFile } from "../read/package.ts";
import type { Call, Engine } from "./call.ts";
import { readerFor } from "./dialect.ts";
import { attachmentsOf, isMarkup, metadataOf, templateFiles } from "./page-call.ts";

/** Bounds the memory of a process, and of its input in ours. */
const MOST_PAGES = 1250;
/** Below this many pages each, another process costs more than it saves. */
const FEWEST_PAGES = { native: 40, bundled: 100 };

/** No page can hold this, as none can know it. */
const PAGE_END = `end of page ${randomUUID()}`;

// Variables and extensions that only pandoc's command line supplies.
const COMMAND_LINE_VARIABLES =
  /^(?:pagetitle|title-prefix|\w+-meta|meta-json|pandoc-version|sourcefile|outputfile|curdir|keywords|css|dir)$/;
const COMMAND_LINE_EXTENSIONS = /\+(?:east_asian_line_breaks|rebase_relative_paths|sourcepos)/;

const isBatchable = memoize(
  ({ mentions }: Layout) => ![...mentions].some((word) => COMMAND_LINE_VARIABLES.test(word)),
  new WeakMap(),
);

export function canBatch(page: PlannedPage): boolean {
  return isBatchable(page.layout) && attachmentsOf(page).length === 0 && !COMMAND_LINE_EXTENSIONS.test(page.dialect);
}

/** Deals the pages out like cards, so that the heavy ones spread evenly. */
export function splitIntoBatches(pages: PlannedPage[], jobs: number, kind: Engine["kind"]): PlannedPage[][] {
  const families = groupBy(pages, (page) => `${isMarkup(page)} ${page.layout.family}`);
  return [...families.values()].flatMap((family) => {
    const lanes = Math.max(1, Math.min(jobs, Math.floor(family.length / FEWEST_PAGES[kind])));
    const count = lanes * Math.ceil(family.length / lanes / MOST_PAGES);
    return [...groupBy(family.entries(), ([at]) => at % count).values()].map((hand) => hand.map(([, page]) => page));
  });
}

export function batchCall(pages: PlannedPage[], version: string): Call {
  const layouts = new Map(pages.map((page) => [page.layout, page]));
  const fields = pages.flatMap((page) => [
    page.layout.name,
    readerFor(page.dialect, version, unsealed(page.markdown)),
    metadataOf(page),
    // pandoc's command line adds this line break to its input.
    `${unsealed(page.markdown)}\n`,
  ]);
  return {
    files: {
      ...Object.fromEntries([...layouts.values()].flatMap((page) => Object.entries(templateFiles(page)))),
      "pandoc-batch.lua": readOwnFile("lib/pandoc/batch.lua"),
      "pandoc-input.md": "",
      "pandoc-empty.html": "",
      jobs: Buffer.concat(
        [`${PAGE_END}\n`, ...fields]
          .map((text) => Buffer.from(text))
          .flatMap((bytes) => [Buffer.from(`${bytes.length}\n`), bytes]),
      ),
    },
    input: "pandoc-input.md",
    from: "commonmark",
    to: "html5",
    template: "pandoc-empty.html",
    filters: ["pandoc-batch.lua"],
    separator: PAGE_END,
  };
}

/** Cuts what a batch prints into pages: the HTML, or undefined for one that failed. */
export function batchReader(onResult: (html: string | undefined) => void): (printed: string) => void {
  let pending: string[] = [];
  let tail = "";
  return (printed) => {
    pending.push(printed);
    // Joining only once a page is whole keeps a huge one from being searched again and again.
    const isPageWhole = (tail + printed).includes(PAGE_END);
    tail = (tail + printed.slice(-PAGE_END.length)).slice(-PAGE_END.length);
    if (!isPageWhole) return;
    const results = pending.join("").split(PAGE_END);
    pending = results.splice(-1);
    // A line break follows each separator, which flushes the bundled pandoc's output.
    for (const result of results) onResult(/^\s*\+/.test(result) ? result.slice(result.indexOf("+") + 1) : undefined);
  };
}
