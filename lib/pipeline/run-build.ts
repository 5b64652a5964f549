// `codeshelf build`: takes the output's lock, runs the stages and the user's commands, and commits all or nothing.

import { join, resolve } from "node:path";
import { CHANGED } from "../core/odd-files.ts";
import { distinctProblems, fatalAmong, isError, problemsOf, refuse } from "../core/problem.ts";
import { reportableProblems } from "../model/findings.ts";
import { pathInside, realPath } from "../read/disk.ts";
import { handlePendingSignals } from "../read/leftovers.ts";
import { farOutputProblems, type Project, readProject, refuseUnsafeOutput } from "../read/project.ts";
import { openSnapshots } from "../read/sources.ts";
import { openStoredMemory } from "../rebuild/mod.ts";
import { withLock } from "../write/lock.ts";
import { readManifest } from "../write/manifest.ts";
import { siteSizeNotes } from "../write/site-size.ts";
import { surveyOf } from "../write/survey.ts";
import { openWriter } from "../write/writer.ts";
import { openBuildTools, type Request } from "./build-tools.ts";
import { buildSite } from "./build.ts";
import { refuseUnlessAllowed, runCommands } from "./commands.ts";
import { keepMetadata } from "./keep-metadata.ts";
import type { Session } from "./session.ts";
import type { BuildOptions, Built, Hooks } from "./types.ts";

const MOST_ATTEMPTS = 4;

async function buildAndCommit(project: Project, request: Request): Promise<Omit<Built, "source">> {
  const { out } = project;
  const { overwrite = false, strict, force, keepMetadata: kept } = request.options;
  const manifest = readManifest(out);
  const memory = request.session.memory ?? openStoredMemory(out, force);
  const writer = openWriter(out, manifest, surveyOf(out, memory.outputHash), overwrite);
  try {
    const tools = await openBuildTools(project, request, { manifest, writer, memory });
    const { parsed, site, plan, renderedPages, problems: found } = await buildSite(project, tools).finally(tools.close);
    const problems = [...manifest.problems, ...reportableProblems(found, site), ...writer.problems()];
    if (fatalAmong(problems, strict).length > 0) return { problems };

    await handlePendingSignals();
    const byHand = kept === undefined ? undefined : keepMetadata(realPath(kept), plan.pages, overwrite);
    const { kind, version } = tools.lastBuild.engine;
    const movedAt = Date.now();
    const changes = writer.commit();
    memory.save(writer.written(), movedAt);
    const counts = {
      categories: site.categories.size,
      resources: site.resources.length,
      pages: site.pages.length,
      described: site.resources.filter(({ description }) => description !== "").length,
      credited: site.resources.filter(({ authors }) => authors.length > 0).length,
      licensed: site.resources.filter(({ license }) => license.id !== undefined).length,
      rendered: renderedPages,
      ...changes,
    };
    if (request.hooks.preview === undefined) problems.push(...siteSizeNotes(writer.sizes));
    const previewed = { pages: plan.targets.pages, waiting: parsed.waiting };
    return {
      problems,
      byHand,
      previewed,
      summary: { home: join(out, site.root.output), pandoc: { kind, version }, counts },
    };
  } finally {
    writer.close();
  }
}

/** An editor or `git checkout` may save a file in mid-build. Nothing is committed then, and the build starts again. */
async function buildWithRetries(project: Project, request: Omit<Request, "snapshots">): Promise<Omit<Built, "source">> {
  const snapshots = openSnapshots();
  try {
    for (let attempt = 1; ; attempt++) {
      const built = await buildAndCommit(project, { ...request, snapshots }).catch((thrown: unknown) => ({
        problems: problemsOf(thrown),
      }));
      const changed = built.problems.filter((problem) => problem.code === CHANGED && isError(problem));
      if (changed.length === 0 || attempt === MOST_ATTEMPTS) return built;
      for (const { path } of changed) snapshots.take(resolve(project.source, path));
    }
  } finally {
    snapshots.close();
  }
}

function checkFolders(project: Project, kept: string | undefined): void {
  if (!project.inPlace) refuseUnsafeOutput(project.out, project.source, "--out");
  if (kept === undefined) return;
  refuseUnsafeOutput(kept, project.source, "--keep-metadata");
  if (pathInside(kept, project.out) !== undefined)
    refuse("usage", kept, "--keep-metadata is or contains the output; choose another folder");
}

export async function runBuild(options: BuildOptions, session: Session, hooks: Hooks = {}): Promise<Built> {
  let source = realPath(".");
  try {
    const real = readProject(options);
    source = real.source;
    const project = hooks.preview === undefined ? real : { ...real, out: hooks.preview, inPlace: false };
    const kept = options.keepMetadata === undefined ? undefined : realPath(options.keepMetadata);
    checkFolders(project, kept);
    refuseUnlessAllowed(project, [], options.allowCommands);
    await runCommands(project, "beforeBuild");
    const request = { options, session, hooks, ownFolders: kept ? [real.out, kept] : [real.out] };
    const built = await withLock(project.out, () => buildWithRetries(project, request), hooks.onWait);
    // The commit is synchronous, so a Ctrl-C during it is handled only now.
    await handlePendingSignals();
    // `afterBuild` may deploy the site, so it never runs for a preview, which holds drafts.
    if (built.summary && hooks.preview === undefined) await runCommands(project, "afterBuild");
    const far = hooks.preview === undefined ? farOutputProblems(project, options) : [];
    return { ...built, source, problems: distinctProblems([...far, ...built.problems]) };
  } catch (thrown) {
    return { source, problems: distinctProblems(problemsOf(thrown)) };
  }
}
