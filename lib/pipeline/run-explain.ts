// `codeshelf explain`: what a build would make of one file, and why. Nothing is rendered or written.

import { basename, dirname, join, resolve } from "node:path";
import { isError, refuse, refuseOnErrors } from "../core/problem.ts";
import { type ExplainedFact, explainFacts } from "../model/facts/explain.ts";
import { type Listing, listingOf } from "../model/listing/explain.ts";
import { allResources } from "../model/lookups.ts";
import { modelOf } from "../model/site.ts";
import type { Site } from "../model/types.ts";
import { isSymlink, pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { projectAround } from "./find-project.ts";
import { type ParsedTree, parseTree } from "./parsing/parse-tree.ts";
import { parsingOf } from "./parsing/parsing-tools.ts";
import { prepared, sourceTreeOf } from "./plan-site.ts";
import { readTree } from "./read-tree.ts";
import type { Session } from "./session.ts";
import { siteInputOf } from "./site-input.ts";
import type { BuildOptions } from "./types.ts";

export type Explanation = {
  /** What the paths are relative to. */
  source: string;
  path: string;
  listing: Pick<Listing, "reason" | "evidence" | "partOf"> & {
    /** `used` means that the file is left out, but a page or a setting uses it. */
    status: Listing["status"] | "left-out" | "used";
    setting: string | undefined;
    /** What would publish a file that is left out. */
    remedy?: string;
  };
  /** The path of the card that `facts` belong to. */
  card?: string;
  facts?: Record<string, ExplainedFact>;
};

/** For a path that is not at its own address in the site, in the words of the build. */
function whyAbsent(path: string, parsed: ParsedTree, site: Site): Explanation["listing"] | undefined {
  const leftOut = parsed.whyLeftOut(path) ?? site.clashes.get(path);
  if (!leftOut) return undefined;
  const showingPage = parsed.entries.find(({ shows }) => shows?.some((picture) => picture.path === path));
  if (showingPage) return { status: "used", reason: `${showingPage.path} shows it`, setting: undefined };
  if (parsed.theme.attachments.has(path)) return { status: "used", reason: "a setting names it", setting: undefined };
  const [failure] = (leftOut.reason === "unreadable" && parsed.unreadable.get(path)) || [];
  const [reason = leftOut.cause, remedy = leftOut.remedy] = failure?.message.split(/; (.*)/s) ?? [];
  return { status: "left-out", reason, remedy, setting: leftOut.setting };
}

export async function runExplain(given: string, options: BuildOptions, session: Session): Promise<Explanation> {
  // A symlink is explained itself, not its target.
  const file = join(realPath(dirname(resolve(given))), basename(resolve(given)));
  if (!statOrNothing(file) && !isSymlink(file)) refuse("usage", file, "no such file");
  const project = projectAround([file], options);
  const { source } = project;
  const named = pathInside(source, file) ?? refuse("usage", file, `this is not in the source, ${source}`);
  const parsed = await parseTree(await readTree(project), parsingOf(project, session, options.drafts));
  refuseOnErrors(parsed.problems.filter((problem) => isError(problem) && problem.code === "config"));
  const { site } = modelOf((await prepared(siteInputOf(parsed, project), sourceTreeOf(parsed))).input);

  const resources = allResources(site);
  const linkedReadme = parsed.entries.find(({ introduces, linksTo }) => introduces === "" && linksTo === named);
  const path = resources.find(({ folder }) => folder === named)?.main.path ?? linkedReadme?.path ?? named;
  const absent = whyAbsent(path, parsed, site);
  if (absent) return { source, path, listing: absent };
  const found = listingOf(site, path) ?? refuse("usage", file, "this is a folder; name a file in it");
  const { rule, ...listing } = { ...found, setting: found.setting || undefined };
  const resource =
    resources.find(({ main }) => main.path === path) ?? resources.find((each) => each.path === found.partOf);
  return { source, path, listing, ...(resource && { card: resource.path, facts: explainFacts(resource) }) };
}
