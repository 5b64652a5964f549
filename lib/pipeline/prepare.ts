// The stages before pandoc renders: read, parse, model, plan.

import type { Problem } from "../core/problem.ts";
import { buildFindings } from "../model/findings.ts";
import { buildModel } from "../model/site.ts";
import type { Site } from "../model/types.ts";
import { type Plan, planSite } from "../plan/mod.ts";
import { skeletonHash } from "../plan/skeleton.ts";
import { repositoryPrefix } from "../read/git.ts";
import type { Project } from "../read/project.ts";
import { modelInputOf } from "./model-input.ts";
import { type Reading, readSource, type Source } from "./read-source.ts";

export type Prepared = { source: Source; site: Site; plan: Plan; skeleton: () => string; problems: Problem[] };

/** `dated` reads the dates of code from git. */
export async function prepare(
  project: Project,
  reading: Reading,
  publishing: { drafts: boolean | undefined; dated: boolean },
): Promise<Prepared> {
  const source = await readSource(project, reading);
  const input = await modelInputOf(project, source, publishing);
  const { site, problems } = buildModel(input);
  const prefix = site.settings.repository ? repositoryPrefix(project.source) : "";
  const plan = planSite(site, source.theme, prefix);
  return {
    source,
    site,
    plan,
    skeleton: () => skeletonHash(input, site.withheld, source.theme, prefix),
    problems: [...source.problems, ...problems, ...buildFindings(site), ...plan.problems],
  };
}
