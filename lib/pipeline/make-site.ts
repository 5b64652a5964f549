// Gives every output of a plan to the writer, making only those that the last build cannot supply.

import { inParallel } from "../core/collections.ts";
import { hashData } from "../core/hash.ts";
import type { Problem } from "../core/problem.ts";
import { linkProblems } from "../finish/link-check.ts";
import type { Plan } from "../plan/mod.ts";
import type { PlannedPage } from "../plan/types.ts";
import type { Cache } from "../write/cache.ts";
import { commandsHash } from "./commands.ts";
import { carriedPages, freshRecords, type PageRecords } from "./freshness.ts";
import { makeFiles } from "./make-files.ts";
import { pageMaker } from "./make-pages.ts";
import type { Making } from "./making.ts";

/** A site of up to this many pages is rendered with one pandoc call for each. */
const SMALL_SITE = 24;

export type Made = { records: Pick<Cache, "tools" | "pages" | "files">; rendered: number; problems: Problem[] };

function carriersLast(pages: PlannedPage[]): PlannedPage[] {
  const carriers = new Set(pages.filter((page) => carriedPages(page).length > 0));
  return [...pages.filter((page) => !carriers.has(page)), ...carriers];
}

export async function makeSite({ outputs, targets }: Plan, making: Making): Promise<Made> {
  const { project, engine, cache, writer } = making;
  const commands = commandsHash(project, "afterPage");
  // Confirming the version may correct it.
  const toolsHash = (): string => hashData([engine.kind, engine.version, commands]);
  const pages = carriersLast(outputs.filter((output) => output.kind === "page"));
  const earlier: PageRecords = cache.tools === toolsHash() ? cache.pages : new Map();
  const records = freshRecords(pages, earlier, targets, making.isSameSkeleton);
  const maker = pageMaker(targets, records, { ...making, batch: making.batch && pages.length > SMALL_SITE });

  /** Before pandoc runs, its remembered version is checked. If that was wrong, no record holds. */
  async function lacking(among: PlannedPage[]): Promise<PlannedPage[]> {
    if (among.some((page) => !records.has(page.path)) && !(await engine.confirmVersion())) records.clear();
    return among.filter((page) => !records.has(page.path));
  }

  const changed = await lacking(pages);
  const unchanged = pages.filter((page) => records.has(page.path));
  let files: Cache["files"] = new Map();
  const meanwhile = async (): Promise<void> => {
    for (const { path } of unchanged) if (!writer.keep(path, records.get(path)?.hash ?? "")) records.delete(path);
    files = await makeFiles(outputs, making);
  };
  await inParallel([() => maker.make(changed), meanwhile], 2, (task) => task());
  const damaged = await lacking(unchanged);
  await maker.make(damaged);
  await maker.finishCarriers();
  return {
    records: { tools: toolsHash(), pages: records, files },
    rendered: changed.length + damaged.length,
    problems: [...maker.problems, ...linkProblems(pages, targets, records)],
  };
}
