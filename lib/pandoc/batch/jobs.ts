// Splits pages into deduplicated pandoc jobs, and records which results make up each page.

import { isRecord, memoize, ownValue, remember } from "../../core/collections.ts";
import { unsealed } from "../../core/sealed.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import type { Layout, PlannedPage } from "../../plan/types.ts";
import { readerFor } from "../dialect.ts";
import { isEmpty } from "../literal.ts";
import { templateFiles, variablesOf } from "../page-call.ts";
import { formOf, withBlanksForCode } from "./blanks.ts";
import { partsOf, type TemplatePart } from "./template-parts.ts";

/** An empty `reader` means that the job only fills in the template. */
export type Job = { part: TemplatePart; reader: string; table: string; markdown: string };

/** One part of a page, or one row of it: the number of its job, and the texts for its blanks. */
export type JobUse = { job: number; texts: string[] };

export type Work = {
  files: Record<string, string>;
  jobs: Job[];
  /** By page, then by part. */
  uses: JobUse[][][];
};

/** A non-empty list of non-empty maps, so that `$if$` is true for the list and for each item. */
function isRows(value: Data): value is DataMap[] {
  return Array.isArray(value) && value.length > 0 && value.every((item: Data) => isRecord(item) && !isEmpty(item));
}

/** Whether the part may print the page's body. False only if pandoc is sure to take the branch without it. */
function mayShowText({ readsMarkdown, textBranch }: TemplatePart, used: DataMap): boolean {
  if (!textBranch) return readsMarkdown;
  const value = used[textBranch.name];
  return textBranch.isSet ? !isEmpty(value) : !isRecord(value) || isEmpty(value);
}

export function workFor(pages: PlannedPage[], version: string): Work {
  const work: Work = { files: {}, jobs: [], uses: [] };
  const layouts = new Map<Layout, TemplatePart[]>();
  const jobsOfPart = memoize((_part: TemplatePart) => new Map<string, number>());
  const usesOfFrame = memoize((_frame: DataMap) => new Map<TemplatePart, JobUse[]>());

  function partsFor(page: PlannedPage): TemplatePart[] {
    const files = templateFiles(page);
    const parts = partsOf(page.layout.name, files);
    Object.assign(work.files, files, ...parts.map((part) => part.files));
    return parts;
  }

  function useOf(page: PlannedPage, part: TemplatePart, used: DataMap): JobUse {
    const { table, texts } = formOf(used, part, page.escaping);
    const whole = mayShowText(part, used) ? unsealed(page.markdown) : "";
    const text = whole && part.takesBlanks && page.dialect === "gfm" ? withBlanksForCode(whole, texts) : whole;
    const add = (reader: string, markdown: string): number => work.jobs.push({ part, reader, table, markdown }) - 1;
    // pandoc's command line adds this line break to its input.
    if (text !== "") return { job: add(readerFor(page.dialect, version, text), `${text}\n`), texts };
    return { job: remember(jobsOfPart(part), table, () => add(part.needsWriter ? "commonmark" : "", "")), texts };
  }

  function usesOf(page: PlannedPage, part: TemplatePart, own: DataMap, frame: DataMap): JobUse[] {
    const used: Record<string, Data> = {};
    for (const name of part.roots) {
      const value = ownValue(frame, name) ?? ownValue(own, name);
      if (value !== undefined) used[name] = (part.tested.has(name) && isRows(value)) || value;
    }
    const { rows = "" } = part;
    const list = used[rows];
    if (!isRows(list)) return [useOf(page, part, used)];
    return list.map((item: Data) => ((used[rows] = [item]), useOf(page, part, used)));
  }

  for (const page of pages) {
    const { frame, own } = variablesOf(page);
    const isShared = (part: TemplatePart): boolean => {
      for (const name of part.roots) if (Object.hasOwn(own, name) && !Object.hasOwn(frame, name)) return false;
      return !part.readsMarkdown;
    };
    work.uses.push(
      remember(layouts, page.layout, () => partsFor(page)).map((part) =>
        isShared(part)
          ? remember(usesOfFrame(frame), part, () => usesOf(page, part, {}, frame))
          : usesOf(page, part, own, frame),
      ),
    );
  }
  return work;
}
