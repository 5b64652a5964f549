// From the parsed files to the plan: the stages that a build, `check` and the single page have in common.

import { memoize } from "../core/collections.ts";
import { type Problem, refuse } from "../core/problem.ts";
import type { FileRenderer, Prepared, SourceTree } from "../features/feature.ts";
import { FEATURES } from "../features/mod.ts";
import { modelOf } from "../model/site.ts";
import type { Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import { inspected } from "../parse/hooks.ts";
import { type Plan, planOf, type SiteInput } from "../plan/mod.ts";
import type { ParsedTree } from "./parsing/parse-tree.ts";

/** While watching, an unchanged file keeps its entry. */
const withFindings = memoize((entry: Entry) => inspected(entry, FEATURES), new WeakMap());

export function sourceTreeOf({ source, readNamed, whyLeftOut }: ParsedTree): SourceTree {
  return { source, readNamed, publication: () => Promise.resolve(whyLeftOut) };
}

/** Each feature gets what the one before it gave. */
export async function prepared(given: SiteInput, tree: SourceTree): Promise<Prepared> {
  let input = given;
  const problems: Problem[][] = [];
  for (const feature of FEATURES) {
    const result = await feature.prepare?.(input, tree);
    input = result?.input ?? input;
    problems.push(result?.problems ?? []);
  }
  return { input: { ...input, entries: input.entries.map(withFindings) }, problems: problems.flat() };
}

export async function fileRendererOf(site: Site, input: SiteInput, source: string): Promise<FileRenderer> {
  const render = await FEATURES.find((feature) => feature.fileRenderer)?.fileRenderer?.(site, input, source);
  return render ?? refuse("usage", "", "this codeshelf was built without Liquid");
}

export type PlannedSite = { input: SiteInput; site: Site; plan: Plan; problems: Problem[] };

/** The problems are all that have come up so far, those of parsing too. */
export async function plannedSite(given: SiteInput, parsed: ParsedTree): Promise<PlannedSite> {
  const { input, problems } = await prepared(given, sourceTreeOf(parsed));
  const { site, problems: findings } = modelOf(input);
  const plan = planOf(site, input);
  return { input, site, plan, problems: [...parsed.problems, ...problems, ...findings, ...plan.problems] };
}
