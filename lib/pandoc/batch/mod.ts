// Gives many pages to one pandoc process, which loops over their jobs in loop.lua.

import { randomUUID } from "node:crypto";
import type { PlannedPage } from "../../plan/types.ts";
import { readOwnFile } from "../../read/package.ts";
import type { Call } from "../call.ts";
import { fillerOf } from "./blanks.ts";
import { type JobUse, type Work, workFor } from "./jobs.ts";
import { joinParts, textOfPart } from "./template-parts.ts";

/** Random, so that no page can contain it. */
const JOB_END = `end of job ${randomUUID()}`;

export type Batch = { call: Call; onPrint(printed: string): void };

function callOf({ files, jobs }: Work): Call {
  const fields = jobs.flatMap(({ part, reader, table, markdown }) => [part.name, reader, table, markdown]);
  return {
    files: {
      ...files,
      "pandoc-loop.lua": readOwnFile("lib/pandoc/batch/loop.lua"),
      "pandoc-input.md": "",
      "pandoc-empty.html": "",
      jobs: Buffer.from([`${JOB_END}\n`, ...fields].map((text) => `${Buffer.byteLength(text)}\n${text}`).join("")),
    },
    input: "pandoc-input.md",
    from: "commonmark",
    to: "html5",
    template: "pandoc-empty.html",
    filters: ["pandoc-loop.lua"],
    separator: JOB_END,
  };
}

/** Cuts what a batch prints into results: the HTML, or undefined for one that failed. */
function resultReader(onResult: (html: string | undefined) => void): (printed: string) => void {
  let pending: string[] = [];
  let tail = "";
  return (printed) => {
    pending.push(printed);
    // Join the chunks only when a result is complete, so that a huge result is not searched again for each chunk.
    const isWhole = (tail + printed).includes(JOB_END);
    tail = (tail + printed.slice(-JOB_END.length)).slice(-JOB_END.length);
    if (!isWhole) return;
    const results = pending.join("").split(JOB_END);
    pending = results.splice(-1);
    // A line break follows each separator, which flushes the bundled pandoc's output.
    for (const result of results) onResult(/^\s*\+/.test(result) ? result.slice(result.indexOf("+") + 1) : undefined);
  };
}

function lastJobOf(parts: JobUse[][]): number {
  let last = 0;
  for (const uses of parts) for (const { job } of uses) last = Math.max(last, job);
  return last;
}

/** `onPage` gets the pages in their order: the HTML, or undefined for one that failed. */
export function batchOf(pages: PlannedPage[], version: string, onPage: (html: string | undefined) => void): Batch {
  const work = workFor(pages, version);
  const isShared = work.jobs.map(({ markdown }) => markdown === "");
  const waiting = work.uses.map((parts) => ({ parts, lastJob: lastJobOf(parts) })).reverse();
  const fillers: ReturnType<typeof fillerOf>[] = [];

  function passOnWholePages(): void {
    while ((waiting.at(-1)?.lastJob ?? Infinity) < fillers.length) {
      const uses = waiting.pop()?.parts.flat() ?? [];
      const texts = uses.map(({ job, texts }) => fillers[job]?.(texts));
      for (const { job } of uses) if (!isShared[job]) fillers[job] = undefined;
      onPage(texts.every((text) => text !== undefined) ? joinParts(texts) : undefined);
    }
  }

  return {
    call: callOf(work),
    onPrint: resultReader((result) => {
      // On Windows, a batch prints its lines with CRLF.
      fillers.push(result === undefined ? undefined : fillerOf(textOfPart(result.replaceAll("\r\n", "\n"))));
      passOnWholePages();
    }),
  };
}
