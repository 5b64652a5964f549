// Broken links, each with the reason for which its target is not in the site.

import { availableParallelism } from "node:os";
import type { Problem } from "../core/problem.ts";
import { unsealed } from "../core/sealed.ts";
import { linkFaults, withCause } from "../finish/link-check.ts";
import { type Facts, siteRewriter } from "../finish/page.ts";
import type { WhyLeftOut } from "../model/publication/mod.ts";
import type { Engine } from "../pandoc/call.ts";
import { rendered } from "../pandoc/render.ts";
import type { Targets } from "../plan/link-targets.ts";
import type { Plan } from "../plan/mod.ts";
import type { PlannedPage } from "../plan/types.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { finished, onlyForLinks } from "./finish-pages.ts";

export function linkProblems(
  pages: PlannedPage[],
  targets: Targets,
  facts: Map<string, Facts>,
  whyLeftOut: WhyLeftOut,
): Problem[] {
  return linkFaults(pages, targets, facts).map((fault) =>
    withCause(fault, fault.missing === undefined ? undefined : whyLeftOut(fault.missing)),
  );
}

const MAY_LINK = /\]\(|\]:|\[\[|\b(?:href|src)\w*\s*=|\$/i;

/** For `check`, which renders only as many pages as it takes to know the links of the chosen ones. */
export async function checkLinks(
  plan: Plan,
  whyLeftOut: WhyLeftOut,
  isChosen: (path: string) => boolean,
  engine: () => Promise<Engine>,
  seconds: number,
): Promise<Problem[]> {
  const { pages, targets } = plan;
  const chosen = pages.filter(
    (page) => page.document && isChosen(page.source) && MAY_LINK.test(unsealed(page.markdown)),
  );
  if (chosen.length === 0) return [];
  // An anchor can only be checked against its rendered page.
  const needed = chosen.some((page) => /\S#/.test(unsealed(page.markdown)))
    ? pages.filter((page) => page.escaping === "html")
    : chosen;
  // Filters are dropped, since `check` never runs the user's code.
  const unfiltered = needed.map((page) => ({ ...page, filters: [] }));
  const results = await rendered([unfiltered], {
    engine: await engine(),
    jobs: availableParallelism(),
    getsOwnCall: () => false,
    seconds,
  });
  const facts = new Map<string, Facts>();
  const problems: Problem[] = [];
  const finishing = onlyForLinks((page) => siteRewriter(targets, page), timeLimitOf(seconds));
  for await (const result of finished(results, finishing)) {
    if ("problems" in result) problems.push(...result.problems);
    else facts.set(result.page.path, result.facts);
  }
  return [...problems, ...linkProblems(chosen, targets, facts, whyLeftOut)];
}
