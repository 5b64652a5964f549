// Has other threads highlight the listings of pages that come from pandoc, while this one writes.

import { EventEmitter, once } from "node:events";
import { Readable } from "node:stream";
import { problemsOf } from "../core/problem.ts";
import { listedCode } from "../finish/listing.ts";
import { openThreads, type Threads } from "../highlight/threads.ts";
import type { Rendered, RenderedPage } from "../pandoc/render.ts";

/** With fewer pages for each, another thread costs more than it saves. */
const PAGES_TO_START = [50, 1000, 2000];
/** Bounds the memory of code that waits to be written. */
const MOST_CHARACTERS = 6_000_000;

type Listing = { source: string; html: string | undefined };

/** `listings` is by the path of the source. */
export type Highlighted = Rendered | (RenderedPage & { listings: Map<string, Listing> });

export type Highlighting = { pageCount: number; jobs: number; seconds: number; readSource(path: string): string };

type Pending = { size: number; result: Promise<Highlighted> };

function start(rendered: RenderedPage, threads: Threads, { readSource }: Highlighting): Pending {
  let size = 0;
  const listings = Object.values(rendered.page.slots)
    .filter((slot) => slot.kind === "listing")
    .map(async ({ path, language }): Promise<[string, Listing]> => {
      const source = readSource(path);
      size += source.length;
      return [path, { source, html: await threads.highlight(path, listedCode(source), language) }];
    });
  const result = Promise.all(listings).then(
    (done) => ({ ...rendered, listings: new Map(done) }),
    (thrown: unknown) => ({ problems: problemsOf(thrown, rendered.page.source) }),
  );
  return { size, result };
}

/** It sets to work at once, before anything is asked of what it gives. */
export function highlightedAhead(results: AsyncIterable<Rendered>, highlighting: Highlighting): AsyncIterable<Highlighted> {
  const { pageCount, jobs, seconds } = highlighting;
  const count = Math.min(jobs - 1, PAGES_TO_START.filter((least) => pageCount >= least).length);
  if (count === 0) return results;
  const threads = openThreads(count, seconds);
  const queue = new Readable({ objectMode: true, read: () => undefined });
  const room = new EventEmitter();
  let held = 0;

  async function fill(): Promise<void> {
    for await (const result of results) {
      while (held > MOST_CHARACTERS) await once(room, "made");
      const pending = "problems" in result ? { size: 0, result } : start(result, threads, highlighting);
      held += pending.size;
      queue.push(pending);
    }
    queue.push(null);
  }

  async function* drain(): AsyncGenerator<Highlighted> {
    try {
      for await (const { size, result } of queue as AsyncIterable<Pending>) {
        yield await result;
        held -= size;
        room.emit("made");
      }
    } finally {
      await threads.close();
    }
  }

  fill().catch((thrown: Error) => queue.destroy(thrown));
  return drain();
}
