// Highlights listings and fenced code on other threads while pandoc is still rendering their pages.
//
// This only saves time: the finish stage highlights whatever is still missing, and reports any failure.

import { LIMITS } from "../core/limits.ts";
import { unsealed } from "../core/sealed.ts";
import { listedCode } from "../finish/listing.ts";
import type { Supplies } from "../finish/page.ts";
import { isAffordable } from "../highlight/budget.ts";
import { openThreads, type CodeToHighlight } from "../highlight/threads.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Entry } from "../parse/entry.ts";
import { plainFencesOf } from "../parse/prose/markdown/mod.ts";
import { roomForListings } from "../plan/sources/source-slots.ts";
import type { PlannedPage } from "../plan/types.ts";

/** Less code than this is highlighted faster than a thread starts. */
const LEAST_BYTES = 100_000;
/** Bounds the memory of code that waits to be written. */
const MOST_BYTES = 5_000_000;

/** The code in one source file. That of a listing is read only when its turn comes. */
type Wanted = { path: string; size: number } & ({ language: string } | { fences: CodeToHighlight[] });

type Done = { source?: string; byCode: Map<string, { language: string; html: string | undefined }> };

export type Highlighting = { jobs: number; seconds: number; readSource(path: string): string };

type CodeSupplies = Pick<Supplies, "highlighterFor"> & Pick<Highlighting, "readSource">;

export type Ahead = {
  /** For a build that will render every page: starts on a file as soon as it is parsed. */
  expect(entry: Entry): void;
  /** Starts on these pages, in order, and drops expected files that no page needs. */
  start(pages: PlannedPage[]): void;
  /** The supplies for finishing this page, which reuse what has already been read and highlighted. */
  supplying(page: PlannedPage, supplies: CodeSupplies): Promise<CodeSupplies>;
  close(): Promise<void>;
};

function fencesIn(document: Document | undefined): Wanted[] {
  if (!document) return [];
  const found = plainFencesOf(unsealed(document.body)).filter(({ language }) => language !== "");
  const fences = found.map(({ text, language }) => ({ code: text, language }));
  const size = fences.reduce((sum, { code }) => sum + code.length, 0);
  return size > 0 ? [{ path: document.path, size, fences }] : [];
}

function wantedFor({ slots, document }: PlannedPage): Wanted[] {
  const hasRoom = roomForListings();
  const listings = Object.values(slots)
    .filter((slot) => slot.kind === "listing")
    .map(({ path, language, contents }) => ({ path, language, size: unsealed(contents).size }));
  return [...fencesIn(document), ...listings.filter(({ size, language }) => hasRoom(size) && language !== "")];
}

function expectedOf({ path, code, contents, document }: Entry): Wanted[] {
  const { size } = unsealed(contents);
  const isShown = code?.highlight && !code.binary && size <= LIMITS.listingBytes;
  return isShown ? [{ path, size, language: code.highlight }] : fencesIn(document);
}

export function highlighterAhead({ jobs, seconds, readSource }: Highlighting): Ahead {
  const threads = openThreads(jobs - 1, seconds);
  const waiting = new Map<string, Wanted>();
  const started = new Map<string, { size: number; done: Promise<Done | undefined> }>();
  const pathsByPage = new Map<string, string[]>();
  let [wantedBytes, heldBytes] = [0, 0];

  async function highlighted(wanted: Wanted): Promise<Done> {
    const source = "language" in wanted ? readSource(wanted.path) : undefined;
    const all = "fences" in wanted ? wanted.fences : [{ code: listedCode(source ?? ""), language: wanted.language }];
    const codes = all.filter(({ code }) => isAffordable(code));
    const answer = await threads.highlight(codes);
    return { source, byCode: new Map(codes.map(({ code, language }, at) => [code, { language, html: answer[at] }])) };
  }

  function fill(): void {
    for (const [path, wanted] of waiting) {
      if (wantedBytes < LEAST_BYTES || heldBytes > MOST_BYTES) return;
      heldBytes += wanted.size;
      started.set(path, { size: wanted.size, done: highlighted(wanted).catch(() => undefined) });
      waiting.delete(path);
    }
  }

  function want(wanted: Wanted): void {
    if (started.has(wanted.path)) return;
    if (!waiting.has(wanted.path)) wantedBytes += wanted.size;
    waiting.set(wanted.path, wanted);
  }

  function take(path: string): Promise<Done | undefined> | undefined {
    const { size = 0, done } = started.get(path) ?? {};
    waiting.delete(path);
    started.delete(path);
    heldBytes -= size;
    return done;
  }

  return {
    expect(entry) {
      if (jobs === 1 || heldBytes > MOST_BYTES) return;
      expectedOf(entry).forEach(want);
      fill();
    },
    start(pages) {
      if (jobs === 1) return;
      for (const page of pages) {
        const wanted = wantedFor(page);
        wanted.forEach(want);
        pathsByPage.set(
          page.path,
          wanted.map(({ path }) => path),
        );
      }
      const needed = new Set([...pathsByPage.values()].flat());
      for (const path of [...waiting.keys(), ...started.keys()]) if (!needed.has(path)) void take(path);
      fill();
    },
    async supplying(page, supplies) {
      const taken = (pathsByPage.get(page.path) ?? []).map((path) => [path, take(path)] as const);
      fill();
      const done = new Map<string, Done | undefined>();
      for (const [path, each] of taken) done.set(path, await each);
      return {
        readSource: (path) => done.get(path)?.source ?? supplies.readSource(path),
        highlighterFor: (path) => (code, language) => {
          const known = done.get(path)?.byCode.get(code);
          return (known?.language === language && known.html) || supplies.highlighterFor(path)(code, language);
        },
      };
    },
    close: threads.close,
  };
}
