// `codeshelf explain`: what a build would make of one file, and why. Nothing is rendered or written.

import { availableParallelism } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { isError, refuse, refuseOnErrors } from "../core/problem.ts";
import { type ExplainedFact, explainFacts } from "../model/facts/explain.ts";
import { type Listing, listingOf } from "../model/listing/explain.ts";
import { allResources } from "../model/lookups.ts";
import { modelOf } from "../model/site.ts";
import { pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { findProject } from "./find-project.ts";
import { converterOf } from "./parsing/convert.ts";
import { parseTree } from "./parsing/parse-tree.ts";
import { readTree } from "./read-tree.ts";
import type { Session } from "./session.ts";
import { siteInputOf } from "./site-input.ts";
import type { BuildOptions } from "./types.ts";

export type Explanation = {
  /** What the paths are relative to. */
  source: string;
  path: string;
  listing: Pick<Listing, "reason" | "evidence" | "partOf"> & {
    status: Listing["status"] | "left-out";
    setting: string | undefined;
    /** What would publish a file that is left out. */
    remedy?: string;
  };
  /** The path of the card that `facts` belong to. */
  card?: string;
  facts?: Record<string, ExplainedFact>;
};

export async function runExplain(given: string, options: BuildOptions, session: Session): Promise<Explanation> {
  // A symlink is explained itself, not its target.
  const file = join(realPath(dirname(resolve(given))), basename(resolve(given)));
  if (!statOrNothing(file)) refuse("usage", file, "no such file");
  const project = findProject([file], options);
  const { source, settings } = project;
  const named = pathInside(source, file) ?? refuse("usage", file, `this is not in the source, ${source}`);
  const convert = converterOf(() => session.engine(project.pandoc), new Map(), settings.timeout);
  const tools = { convert, limit: timeLimitOf(settings.timeout), jobs: availableParallelism(), drafts: options.drafts };
  const parsed = await parseTree(await readTree(project), tools);
  refuseOnErrors(parsed.problems.filter((problem) => isError(problem) && problem.code === "config"));
  const { site } = modelOf(siteInputOf(parsed, project));

  const resources = allResources(site);
  const path = resources.find(({ folder }) => folder === named)?.main.path ?? named;
  if (statOrNothing(join(source, path))?.isDirectory()) refuse("usage", file, "this is a folder; name a file in it");
  const leftOut = parsed.whyLeftOut(path);
  const found = leftOut ? undefined : listingOf(site, path);
  if (!found) {
    const reason = leftOut?.cause ?? parsed.problems.find((each) => each.path === path)?.message ?? "its name is taken";
    const remedy = leftOut && { remedy: leftOut.remedy };
    return { source, path, listing: { status: "left-out", reason, setting: leftOut?.setting, ...remedy } };
  }
  const { rule, ...listing } = { ...found, setting: found.setting || undefined };
  const resource =
    resources.find(({ main }) => main.path === path) ?? resources.find((each) => each.path === found.partOf);
  return { source, path, listing, ...(resource && { card: resource.path, facts: explainFacts(resource) }) };
}
