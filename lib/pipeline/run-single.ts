// `codeshelf page.md -o page.html`: one page with its styles and images inside it.

import { renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderOf, nameOf, withoutExtension } from "../core/paths.ts";
import {
  error,
  fatalAmong,
  isFault,
  type Problem,
  problemsOf,
  Refusal,
  refuse,
  refuseOnErrors,
} from "../core/problem.ts";
import type { WhyLeftOut } from "../model/publication/mod.ts";
import { modelOf } from "../model/site.ts";
import { rendered } from "../pandoc/render.ts";
import { planSinglePage } from "../plan/outputs/single-page.ts";
import type { PlannedPage } from "../plan/types.ts";
import { pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { type Project, readProject } from "../read/project.ts";
import { forSinglePage } from "../settings/page-values.ts";
import { makeFolders } from "../write/journal.ts";
import { readTextIfAny } from "../write/manifest.ts";
import { pageCommand, refuseUnlessAllowed } from "./commands.ts";
import { finishedAlone } from "./finish-single.ts";
import { type ParsedTree, parseTree } from "./parsing/parse-tree.ts";
import { parsingOf } from "./parsing/parsing-tools.ts";
import { prepared } from "./plan-site.ts";
import { publicationOf } from "./publication.ts";
import { readPageTree } from "./read-page-tree.ts";
import { readTree } from "./read-tree.ts";
import type { Session } from "./session.ts";
import { siteInputOf } from "./site-input.ts";
import type { BuildOptions, Built } from "./types.ts";

function writeWhole(file: string, text: string): void {
  const draft = join(dirname(file), `.codeshelf-${process.pid}`);
  makeFolders(dirname(file));
  try {
    writeFileSync(draft, text);
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

function targetOf(file: string, { out, overwrite }: BuildOptions): string {
  const name = `${withoutExtension(nameOf(file.replaceAll("\\", "/")))}.html`;
  const target = realPath(
    out === undefined ? join(dirname(file), name) : statOrNothing(out)?.isDirectory() ? join(out, name) : out,
  );
  if (target === file) refuse("usage", file, "--out names the page itself; choose another file");
  if (!overwrite && readTextIfAny(target)?.includes('<meta name="generator" content="codeshelf">') === false) {
    refuse("foreign-file", target, "codeshelf did not write this; move it, or pass --overwrite");
  }
  return target;
}

/** What is only a warning in a site, such as an unreadable file, is an error for a single page. */
function whyNoPage({ source, problems }: ParsedTree, path: string): Problem[] {
  const own = problems.filter((problem) => problem.path === path && isFault(problem));
  const message = 'this is no page; name a folder, a Markdown file, or a format listed in "formats"';
  return own.length > 0
    ? own.map((problem) => ({ ...problem, severity: "error" }))
    : [error("usage", join(source, path), undefined, message)];
}

/** A build's stages up to the plan, over a tree that holds only this page. */
async function preparePage(
  project: Project,
  path: string,
  session: Session,
  { allowCommands }: BuildOptions,
): Promise<{ page: PlannedPage; problems: Problem[] }> {
  refuseUnlessAllowed(project, [], allowCommands);
  const parsing = { ...parsingOf(project, session, true), beforePage: pageCommand(project, "beforePage") };
  const parsed = await parseTree(readPageTree(project, path), parsing);
  // Only the whole tree tells which other files the page may draw on.
  const publication = async (): Promise<WhyLeftOut> => publicationOf(await readTree(project), [], {}).whyLeftOut;
  const { input, problems: ofFeatures } = await prepared(siteInputOf(parsed), { ...parsed, publication });
  const document = input.entries.find((entry) => entry.path === path && entry.introduces === undefined)?.document;
  if (!document) throw new Refusal(whyNoPage(parsed, path));
  const settings = input.cascade.at(folderOf(path), document.layer);
  refuseUnlessAllowed(project, settings.filters, allowCommands);
  const emptySite = { ...input, entries: [] };
  const { page, problems } = planSinglePage(modelOf(emptySite).site, emptySite, document, settings);
  return { page, problems: [...parsed.problems, ...ofFeatures, ...problems] };
}

export async function runSingle(given: string, options: BuildOptions, session: Session): Promise<Built> {
  const file = realPath(given);
  const source = pathInside(realPath("."), file) === undefined ? dirname(file) : realPath(".");
  try {
    const out = targetOf(file, options);
    const settings = forSinglePage(options.settings ?? {});
    const project = { ...readProject({ ...options, source, settings, out: undefined, inPlace: false }), source, out };
    const path = pathInside(source, file) ?? "";
    const engine = await session.engine(project.pandoc);
    const { page, problems } = await preparePage(project, path, session, options);
    refuseOnErrors(problems);

    const seconds = project.settings.timeout;
    const results = await rendered([[page]], { engine, jobs: 1, getsOwnCall: () => true, seconds });
    const { text, problems: late } = await finishedAlone(results, project, path);
    problems.push(...late);
    if (fatalAmong(problems, options.strict).length > 0) return { source, problems };

    writeWhole(out, text);
    const counts = { categories: 0, resources: 0, pages: 1, rendered: 1, written: 1, removed: 0 };
    return { source, problems, summary: { home: out, pandoc: { kind: engine.kind, version: engine.version }, counts } };
  } catch (thrown) {
    return { source, problems: problemsOf(thrown) };
  }
}
