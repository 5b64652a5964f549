// A build, stage by stage. run-build.ts wraps it in the lock, the user's commands and the commit.

import type { Problem } from "../core/problem.ts";
import type { Site } from "../model/types.ts";
import { rendered } from "../pandoc/render.ts";
import type { Plan } from "../plan/mod.ts";
import type { Project } from "../read/project.ts";
import type { BuildTools } from "./build-tools.ts";
import { linkProblems } from "./check-links.ts";
import { finished } from "./finish-pages.ts";
import { gitFactsOf, gitLogsOf } from "./git-facts.ts";
import { type ParsedTree, parseTree } from "./parsing/parse-tree.ts";
import { plannedSite } from "./plan-site.ts";
import { readTree } from "./read-tree.ts";
import { siteInputOf } from "./site-input.ts";
import { written } from "./write-outputs.ts";

export type Staged = { parsed: ParsedTree; site: Site; plan: Plan; renderedPages: number; problems: Problem[] };

/** Leaves the whole site with the writer, ready to be committed. */
export async function buildSite(project: Project, tools: BuildTools): Promise<Staged> {
  const tree = await readTree(project, tools.ownFolders, tools.sources);
  const logs = gitLogsOf(tree, tools.parsing.memory);
  const parsed = await parseTree(tree, tools.parsing);
  const git = await gitFactsOf(tree, parsed, logs);
  const {
    input,
    site,
    plan,
    problems: ofPlanning,
  } = await plannedSite(siteInputOf(parsed, tools.publishing, git), parsed);
  const early = [...git.problems, ...ofPlanning];
  tools.refuseIfUnsound(parsed, early);

  const stale = tools.lastBuild.staleIn(plan, input, site);
  const pages = await rendered(stale.pages, tools.renderingFor(plan, site));
  const late = await written(finished(pages, tools.finishingFor(plan)), stale, tools.writing);
  tools.lastBuild.save(stale, parsed.conversions);

  const problems = [...early, ...late, ...linkProblems(plan.pages, plan.targets, stale.facts, parsed.whyLeftOut)];
  return { parsed, site, plan, renderedPages: stale.pageCount(), problems };
}
