// `codeshelf check`: every finding, and nothing written. Only links in pages need pandoc.

import { availableParallelism } from "node:os";
import { isWithin, lineageOf } from "../core/paths.ts";
import { distinctProblems, isError, type Problem, problemsOf, refuse } from "../core/problem.ts";
import { FEATURES } from "../features/mod.ts";
import { checkFindings, worthSaying } from "../model/findings.ts";
import { passedOver } from "../model/passed-over.ts";
import type { Engine } from "../pandoc/call.ts";
import { pathInside, realPath, statOrNothing } from "../read/disk.ts";
import { readChanges } from "../read/git-changes.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { checkLinks } from "./check-links.ts";
import { converterOf } from "./parsing/convert.ts";
import { findProject } from "./find-project.ts";
import { parseTree } from "./parsing/parse-tree.ts";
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
    const changed = since?.paths ?? [];
    const changes = since && new Set(changed.map((path) => path.normalize()));
    // A changed submodule is named by its folder.
    const isChanged = (path: string): boolean =>
      !changes || lineageOf(path.normalize()).some((each) => changes.has(each));
    const isChosen = (path: string): boolean =>
      (Boolean(isWhole) || paths.some((each) => isWithin(each, path))) && isChanged(path);
    const engine = (): Promise<Engine> => session.engine(project.pandoc);
    const convert = converterOf(engine, new Map(), project.settings.timeout);
    const limit = timeLimitOf(project.settings.timeout);

    const tree = await readTree(project);
    const parsed = await parseTree(tree, { convert, limit, jobs: availableParallelism(), drafts: options.drafts });
    const { input, site, plan, problems: ofPlanning } = await plannedSite(siteInputOf(parsed, project), parsed);
    const checking = { ...parsed, site, limit, changes: since && { base: since.base, isChanged } };
    const ofFeatures = await Promise.all(FEATURES.flatMap((feature) => feature.check?.(checking) ?? []));
    const found = [...ofPlanning, ...checkFindings(site, limit), ...ofFeatures.flat()];
    const links = found.some((problem) => isError(problem) && problem.code === "template")
      ? []
      : await checkLinks(plan, parsed.whyLeftOut, isChosen, engine, project.settings.timeout).catch(problemsOf);
    // Whoever names one file of a multi-file resource wants to hear of its header too.
    const touched = new Set([...(isWhole && changes ? changes : [])].flatMap(lineageOf));
    const headers = new Set(
      site.resources
        .filter(
          ({ files, multiFile, path }) => (multiFile && touched.has(path)) || files.some((file) => isChosen(file.path)),
        )
        .map(({ main }) => main.path),
    );
    // An error stops the build, whichever change led to it.
    const counts = (problem: Problem): boolean =>
      isChosen(problem.path) || headers.has(problem.path) || (changes !== undefined && isError(problem));
    // Where contributors are not trusted, a name such as `x.test.sh` must not spare a script the rules unnoticed.
    const unlisted = site.settings.trust === "owner" ? site.unlisted.resources.map(({ main }) => main.path) : [];
    const named = [...(changes ? changed : isWhole ? [] : paths), ...unlisted].filter(isChosen);
    const problems = [
      ...found.filter(counts),
      ...links,
      ...passedOver(named, site, reasonsFor(named, parsed.whyLeftOut)),
    ];
    const resources = changes && options.withCards ? site.resources.filter(({ main }) => headers.has(main.path)) : [];
    const request = { template: "summary.md.liquid", path: "summary.md", category: site.root, resources };
    const cards = resources.length > 0 ? (await fileRendererOf(site, input, root))(request) : { problems: [] };
    return {
      source: root,
      problems: distinctProblems(worthSaying([...problems, ...cards.problems], site)),
      cards: cards.text,
    };
  } catch (thrown) {
    return { source: root, problems: problemsOf(thrown) };
  }
}
