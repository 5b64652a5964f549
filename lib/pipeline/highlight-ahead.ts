// Has other threads highlight the listings of stale pages, while this one feeds pandoc and writes.

import { unsealed } from "../core/sealed.ts";
import { listedCode } from "../finish/listing.ts";
import { openThreads } from "../highlight/threads.ts";
import { roomForListings } from "../plan/source-slots.ts";
import type { PlannedPage } from "../plan/types.ts";

/** With fewer pages for each, another thread costs more than it saves. */
const PAGES_TO_START = [50, 1000, 2000];
/** Bounds the memory of code that waits to be written. */
const MOST_BYTES = 8_000_000;

type Wanted = { path: string; language: string; size: number };

/** By the path of the source. */
export type Listings = Map<string, { source: string; html: string | undefined }>;

export type Highlighting = { jobs: number; seconds: number; readSource(path: string): string };

export type Ahead = {
  /** Sets to work on these pages, in their order. */
  start(pages: PlannedPage[]): void;
  /** What is missing here is for the caller to highlight. */
  take(page: PlannedPage): Promise<Listings> | undefined;
  close(): Promise<void>;
};

/** Those that the page has room for. */
function listingsOf(page: PlannedPage): Wanted[] {
  const hasRoom = roomForListings();
  return Object.values(page.slots)
    .filter((slot) => slot.kind === "listing")
    .map(({ path, language, contents }) => ({ path, language, size: unsealed(contents).size }))
    .filter(({ size }) => hasRoom(size));
}

export function highlighterAhead({ jobs, seconds, readSource }: Highlighting): Ahead {
  const waiting = new Map<string, Wanted[]>();
  const started = new Map<string, { size: number; listings: Promise<Listings> }>();
  let threads: ReturnType<typeof openThreads> | undefined;
  let held = 0;

  async function highlighted({ path, language }: Wanted): Promise<Parameters<Listings["set"]>> {
    const source = readSource(path);
    return [path, { source, html: await threads?.highlight(path, listedCode(source), language) }];
  }

  function fill(): void {
    for (const [page, wanted] of waiting) {
      if (held > MOST_BYTES) return;
      const size = wanted.reduce((sum, each) => sum + each.size, 0);
      const listings = Promise.all(wanted.map(highlighted)).then((done): Listings => new Map(done));
      // A failure counts once the page is taken, which one that pandoc fails on never is.
      listings.catch(() => undefined);
      held += size;
      started.set(page, { size, listings });
      waiting.delete(page);
    }
  }

  return {
    start(pages) {
      const wanted = pages.map((page) => [page.path, listingsOf(page)] as const).filter(([, some]) => some.length > 0);
      const count = Math.min(jobs - 1, PAGES_TO_START.filter((least) => wanted.length >= least).length);
      if (count === 0) return;
      threads ??= openThreads(count, seconds);
      for (const [page, listings] of wanted) waiting.set(page, listings);
      fill();
    },
    take({ path }) {
      const { size = 0, listings } = started.get(path) ?? {};
      waiting.delete(path);
      started.delete(path);
      held -= size;
      fill();
      return listings;
    },
    close: async () => threads?.close(),
  };
}
