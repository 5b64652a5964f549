// Decides which outputs must be made, keeps the others, and records what is made for the next build.

import { hashData } from "../core/hash.ts";
import { hashWithSeals, sealOf } from "../core/sealed.ts";
import type { Facts } from "../finish/page.ts";
import type { Engine } from "../pandoc/call.ts";
import type { Plan } from "../plan/mod.ts";
import type { PlannedFile, PlannedPage } from "../plan/types.ts";
import type { Writer } from "../write/writer.ts";
import type { Cache } from "./cache.ts";
import { marksOf, withKeptLines } from "./kept-lines.ts";
import { freshRecords, recordOf, variablesHash } from "./page-records.ts";

export type Stale = {
  /**
   * The pages to render: first those that changed, so that pandoc can start, then those that are damaged in the output.
   */
  pages: AsyncIterable<PlannedPage[]>;
  files: Iterable<PlannedFile>;
  /** How many pages have been yielded so far. */
  pageCount(): number;
  recordPage(page: PlannedPage, hash: string, facts: Facts): void;
  recordFile(file: PlannedFile, hash: string): void;
  /** Of every page, kept or made, by output path. */
  facts: Map<string, Facts>;
  records(): Pick<Cache, "pandoc" | "tools" | "skeleton" | "shape" | "pages" | "files">;
};

export type Comparison = {
  skeleton: string;
  shape: string | undefined;
  engine: Engine;
  /** The hash of the commands that pages pass through. */
  commands: string;
  keep: Writer["keep"];
  read: Writer["read"];
};

function contentOf(file: PlannedFile): string | undefined {
  if (file.kind === "picture") return sealOf(file.contents);
  if (file.kind === "index") return marksOf(file.lines);
  if (file.kind === "digests") return sealOf(file.text);
  return file.kind === "text" ? sealOf(file.text) : file.kind === "zip" ? hashWithSeals(file.members) : undefined;
}

export function staleIn(plan: Plan, cache: Cache, comparison: Comparison): Stale {
  const { skeleton, shape, engine, commands, keep, read } = comparison;
  // A function, since `confirmVersion` may change the version.
  const tools = (): string => hashData([engine.kind, engine.version, commands]);
  const isSameSkeleton = skeleton === cache.skeleton;
  const pages = freshRecords(plan.pages, cache.tools === tools() ? cache.pages : new Map(), plan.targets, {
    isSameSkeleton,
    isSameShape: shape !== undefined && shape === cache.shape,
  });
  const files: Cache["files"] = new Map();
  const variables = new Map<string, string>();
  let pageCount = 0;

  /**
   * Hashes the variables at the moment pandoc asks for them, so that they are neither computed twice nor kept in
   * memory.
   */
  const observed = (page: PlannedPage): PlannedPage => ({
    ...page,
    variables() {
      const given = page.variables();
      variables.set(page.path, variablesHash(page, given));
      return given;
    },
  });

  /** Before pandoc runs, its cached version is checked. If that was wrong, every page is rendered again. */
  async function lacking(among: PlannedPage[]): Promise<PlannedPage[]> {
    if (among.some((page) => !pages.has(page.path)) && !(await engine.confirmVersion())) pages.clear();
    const stale = among.filter((page) => !pages.has(page.path));
    pageCount += stale.length;
    return stale.map(observed);
  }

  async function* stalePages(): AsyncGenerator<PlannedPage[]> {
    const changed = await lacking(plan.pages);
    const unchanged = plan.pages.filter((page) => pages.has(page.path));
    yield changed;
    for (const { path } of unchanged) if (!keep(path, pages.get(path)?.hash ?? "")) pages.delete(path);
    yield await lacking(unchanged);
  }

  function* staleFiles(): Generator<PlannedFile> {
    for (const file of plan.files) {
      const known = cache.files.get(file.path);
      const holds =
        file.kind === "zip" ||
        file.kind === "picture" ||
        file.kind === "index" ||
        (isSameSkeleton && (file.kind === "digests" || file.kind === "text"));
      if (holds && known && known.content === contentOf(file) && keep(file.path, known.hash))
        files.set(file.path, known);
      else if (file.kind === "index" && known?.content && keep(file.path, known.hash))
        yield { ...file, lines: withKeptLines(file.lines, known.content, read(file.path)) };
      else yield file;
    }
  }

  return {
    pages: stalePages(),
    files: staleFiles(),
    pageCount: () => pageCount,
    recordPage: (page, hash, facts) =>
      pages.set(
        page.path,
        recordOf(page, { hash, facts, variables: variables.get(page.path) ?? "" }, plan.targets, pages),
      ),
    recordFile: (file, hash) => files.set(file.path, { hash, content: contentOf(file) }),
    facts: pages,
    records: () => ({
      pandoc: { fingerprint: engine.fingerprint, version: engine.version },
      tools: tools(),
      skeleton,
      shape,
      pages,
      files,
    }),
  };
}
