// `codeshelf sync`: the model of the site, from which files in the repository are written.

import { availableParallelism } from "node:os";
import { isError, refuse } from "../core/problem.ts";
import type { Synced } from "../features/feature.ts";
import { FEATURES } from "../features/mod.ts";
import { modelOf } from "../model/site.ts";
import { readProject } from "../read/project.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { gitFactsOf } from "./git-facts.ts";
import { converterOf } from "./parsing/convert.ts";
import { parseTree } from "./parsing/parse-tree.ts";
import { fileRendererOf, prepared, sourceTreeOf } from "./plan-site.ts";
import { readTree } from "./read-tree.ts";
import type { Session } from "./session.ts";
import { siteInputOf } from "./site-input.ts";
import type { BuildOptions } from "./types.ts";

export type SyncOptions = BuildOptions & { check?: boolean | undefined };

export async function runSync(options: SyncOptions, session: Session): Promise<Synced & { source: string }> {
  const project = readProject(options);
  const { source, settings } = project;
  const convert = converterOf(() => session.engine(project.pandoc), new Map(), settings.timeout);
  const tree = await readTree(project);
  const parsed = await parseTree(tree, { convert, limit: timeLimitOf(settings.timeout), jobs: availableParallelism() });
  // An index made from a tree that does not build could lack scripts.
  if (parsed.problems.some(isError)) return { source, written: [], problems: parsed.problems.filter(isError) };
  const git = await gitFactsOf(tree, parsed);
  const { input, problems } = await prepared(siteInputOf(parsed, project, git), sourceTreeOf(parsed));
  if (problems.some(isError)) return { source, written: [], problems: problems.filter(isError) };
  const { site } = modelOf(input);
  const sync = FEATURES.find((feature) => feature.sync)?.sync ?? refuse("usage", "", "this codeshelf cannot sync");
  const render = await fileRendererOf(site, input, source);
  const synced = await sync({ site, entries: parsed.entries, source, render, onlyCheck: options.check ?? false });
  return { ...synced, source, problems: [...git.problems, ...synced.problems] };
}
