// The finish stage for a page that stands alone, with its pictures inside it.

import { lookup } from "mrmime";
import { decodePath, folderOf, resolvePath } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import { highlighterWithin } from "../highlight/mod.ts";
import type { Rendered } from "../pandoc/render.ts";
import type { Reference } from "../plan/link-targets.ts";
import { readInside } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { pageCommand } from "./commands.ts";
import { finished, onlyForLinks } from "./finish-pages.ts";

function dataUrlOf(source: string, page: string, written: string): string | undefined {
  const path = resolvePath(folderOf(page), decodePath(written.replace(/[?#].*/s, "")));
  if (path === undefined) return undefined;
  try {
    return `data:${lookup(path) ?? "application/octet-stream"};base64,${readInside(source, path).toString("base64")}`;
  } catch {
    return undefined;
  }
}

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

/** A first pass finds the files that the page shows. Other links stay as written, there being no site to lead into. */
export async function finishedAlone(
  results: AsyncIterable<Rendered>,
  project: Project,
  path: string,
): Promise<{ text: string; problems: Problem[] }> {
  const { source, settings } = project;
  const pages = await all(results);
  const finding = onlyForLinks(() => () => undefined, timeLimitOf(settings.timeout));
  const references = (await all(finished(pages, finding))).flatMap((result) =>
    "facts" in result ? (result.facts.references ?? []) : [],
  );
  const files = new Map(
    references.filter(({ kind }) => kind === "file").map(({ text }) => [text, dataUrlOf(source, path, text)]),
  );
  const done = await all(
    finished(pages, {
      ...finding,
      highlighterFor: highlighterWithin(finding.limit),
      rewriterFor:
        () =>
        ({ kind, text }: Reference) =>
          kind === "file" ? files.get(text) : undefined,
      afterPage: pageCommand(project, "afterPage"),
    }),
  );
  const missing = [...files.keys()]
    .filter((text) => !files.get(text))
    .map((text) => {
      const message = `"${text}" is missing, hidden, over 5 MB or outside ${source}, so it is not embedded; correct the path`;
      return warning("broken-link", path, undefined, message);
    });
  return {
    text: done.map((result) => ("text" in result ? result.text : "")).join(""),
    problems: [...missing, ...done.flatMap((result) => ("problems" in result ? result.problems : []))],
  };
}
