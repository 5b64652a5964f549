// `codeshelf check`: every finding, and nothing written. Only links in pages need pandoc.

import { distinctProblems, isError, problemsOf, refuse } from "../core/problem.ts";
import { FEATURES } from "../features/mod.ts";
import { scopeOf } from "../model/check-scope.ts";
import { checkFindings, reportableProblems } from "../model/findings.ts";
import { passedOver } from "../model/passed-over.ts";
import type { Engine } from "../pandoc/call.ts";
import { pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { readChanges } from "../read/git-changes.ts";
import { checkLinks } from "./check-links.ts";
import { findProject } from "./find-project.ts";
import { parseTree } from "./parsing/parse-tree.ts";
import { parsingOf } from "./parsing/parsing-tools.ts";
import { fileRendererOf, plannedSite } from "./plan-site.ts";
import { reasonsFor } from "./publication.ts";
import { readTree } from "./read-tree.ts";
import type { Session } from "./session.ts";
import { siteInputOf } from "./site-input.ts";
import type { BuildOptions, Built } from "./types.ts";

export type CheckOptions = BuildOptions & {
  /** A git revision: only what differs from it is reported. */ since?: string | undefined;
  /** Also give the changed cards as Markdown. */
  withCards?: boolean;
};

export async function runCheck(
  given: string[],
  options: CheckOptions,
  session: Session,
): Promise<Built & { cards?: string | undefined }> {
  let root = realPath(".");
  try {
    const targets = given.map(realPath);
    for (const file of targets) if (!statOrNothing(file)) refuse("usage", file, "no such file or folder");
    const project = findProject(targets, options);
    root = project.source;
    const isWhole = targets.length === 0 || (targets.length === 1 && statOrNothing(targets[0] ?? "")?.isDirectory());
    const paths = targets.flatMap((file) => pathInside(root, file) ?? []);
    const since = options.since === undefined ? undefined : await readChanges(root, options.since);
    const scope = scopeOf(isWhole ? undefined : paths, since?.paths);
    const { isChanged, isChosen } = scope;
    const engine = (): Promise<Engine> => session.engine(project.pandoc);
    const parsing = parsingOf(project, session, options.drafts);
    const { limit } = parsing;

    const parsed = await parseTree(await readTree(project), parsing);
    const { input, site, plan, problems: ofPlanning } = await plannedSite(siteInputOf(parsed, project), parsed);
    const checking = { ...parsed, site, limit, changes: since && { base: since.base, isChanged } };
    const ofFeatures = await Promise.all(FEATURES.flatMap((feature) => feature.check?.(checking) ?? []));
    const found = [...ofPlanning, ...checkFindings(site, limit), ...ofFeatures.flat()];
    const links = found.some((problem) => isError(problem) && problem.code === "template")
      ? []
      : await checkLinks(plan, parsed.whyLeftOut, isChosen, engine, project.settings.timeout).catch(problemsOf);
    const named = scope.expected(site);
    const problems = [
      ...scope.reported(found, site),
      ...links,
      ...passedOver(named, site, reasonsFor(named, parsed.whyLeftOut)),
    ];
    const resources = since && options.withCards ? scope.resources(site) : [];
    const request = { template: "summary.md.liquid", path: "summary.md", category: site.root, resources };
    const cards = resources.length > 0 ? (await fileRendererOf(site, input, root))(request) : { problems: [] };
    return {
      source: root,
      problems: distinctProblems(reportableProblems([...problems, ...cards.problems], site)),
      cards: cards.text,
    };
  } catch (thrown) {
    return { source: root, problems: problemsOf(thrown) };
  }
}
