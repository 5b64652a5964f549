// A build: read, parse, model, plan, pandoc, finish, write.

import { availableParallelism } from "node:os";
import { join } from "node:path";
import { distinct } from "../core/collections.ts";
import { CACHE_PATH } from "../core/names.ts";
import { distinctProblems, fatalAmong, type Problem, problemsOf, refuse, refuseOnErrors } from "../core/problem.ts";
import { withoutSilenced } from "../model/findings.ts";
import { pathInside, realPath } from "../read/disk.ts";
import { type Project, type ProjectOptions, readProject, refuseUnsafeOutput } from "../read/project.ts";
import { type Cache, cacheText, emptyCache, readCache } from "../write/cache.ts";
import { withLock } from "../write/lock.ts";
import { readManifest } from "../write/manifest.ts";
import { surveyOf } from "../write/survey.ts";
import { openWriter } from "../write/writer.ts";
import { refuseUnlessAllowed, runCommands } from "./commands.ts";
import { converterOf } from "./convert.ts";
import { keepMetadata } from "./keep-metadata.ts";
import { makeSite } from "./make-site.ts";
import { prepare, type Prepared } from "./prepare.ts";
import { layersOf } from "./read-source.ts";
import type { Session } from "./session.ts";

export type BuildOptions = ProjectOptions & {
  /** Treat warnings as errors. */
  strict?: boolean | undefined;
  /** Ignore every cache. */
  force?: boolean | undefined;
  /** Include drafts and future posts. */
  drafts?: boolean | undefined;
  /** Replace files in the output that codeshelf did not write. */
  overwrite?: boolean | undefined;
  /** How many pandoc processes may run at once. Defaults to one per core. */
  jobs?: number | undefined;
  /** False calls pandoc once for each page. */
  batch?: boolean | undefined;
  /** A folder in which to keep each page's metadata file. */
  keepMetadata?: string | undefined;
};

export type Summary = {
  /** The home page's file. */
  home: string;
  pandoc: { kind: "native" | "bundled"; version: string };
  counts: { categories: number; resources: number; pages: number; rendered: number; written: number; removed: number };
};

export type Built = {
  /** What the paths in `problems` are relative to. */
  source: string;
  problems: Problem[];
  /** Undefined when the build failed, which leaves the previous site as it was. */
  summary?: Summary;
  byHand?: string[] | undefined;
};

export type Hooks = {
  onProgress?: (done: number, total: number) => void;
  /** A folder to build into instead, leaving the real output alone. */
  preview?: string;
};

/** The cache is published with the site, so no draft's text may stay in it. */
function publishedConversions({ source, site }: Prepared, cache: Cache): Cache["converted"] {
  const published = source.entries.filter((entry) => entry.conversion && !site.withheld.has(entry.path));
  const keys = new Set(published.map((entry) => entry.conversion));
  return new Map([...cache.converted].filter(([key]) => keys.has(key)));
}

async function buildLocked(
  project: Project,
  options: BuildOptions,
  { memory, engine: engineFor }: Session,
  { onProgress, preview }: Hooks,
  skip: string[],
): Promise<Omit<Built, "source">> {
  const { out } = project;
  const { jobs = availableParallelism(), batch = true, overwrite = false, drafts } = options;
  const manifest = readManifest(out);
  const cache = options.force ? emptyCache() : (memory?.previewCache ?? readCache(out, manifest));
  const engine = await engineFor(project.pandoc, cache.pandoc);
  const convert = converterOf(() => Promise.resolve(engine), cache.converted, project.settings.timeout);

  const prepared = await prepare(project, { memory, convert, runsCommands: true, jobs, skip }, { drafts, dated: true });
  const { source, site, plan } = prepared;
  refuseUnlessAllowed(
    project,
    distinct(layersOf(source).flatMap((layer) => layer.filters ?? [])),
    options.allowCommands,
  );
  const early = withoutSilenced(prepared.problems, site.cascade);
  refuseOnErrors(early);
  const skeleton = prepared.skeleton();

  const writer = openWriter(out, manifest, surveyOf(out, memory?.outputs), overwrite);
  try {
    const isSameSkeleton = skeleton === cache.skeleton;
    const made = await makeSite(plan, { project, engine, cache, isSameSkeleton, writer, jobs, batch, onProgress });
    const { kind, version, fingerprint } = engine;
    const converted = publishedConversions(prepared, cache);
    const nextCache = { pandoc: { fingerprint, version }, skeleton, ...made.records, converted };
    if (memory && preview !== undefined) memory.previewCache = nextCache;
    else writer.put(CACHE_PATH, cacheText(nextCache));

    const late = withoutSilenced(made.problems, site.cascade);
    const problems = [...manifest.problems, ...early, ...late, ...writer.problems()];
    if (fatalAmong(problems, options.strict).length > 0) return { problems };
    const byHand =
      options.keepMetadata === undefined ? undefined : keepMetadata(realPath(options.keepMetadata), plan, overwrite);
    const counts = {
      categories: site.categories.size,
      resources: site.resources.length,
      pages: site.pages.length,
      rendered: made.rendered,
      ...writer.commit(),
    };
    return { problems, byHand, summary: { home: join(out, site.root.output), pandoc: { kind, version }, counts } };
  } finally {
    writer.close();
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
    const built = await withLock(project.out, () =>
      buildLocked(project, options, session, hooks, kept ? [real.out, kept] : [real.out]),
    );
    // A command after the build may well publish it, which a preview with its drafts must never be.
    if (built.summary && hooks.preview === undefined) await runCommands(project, "afterBuild");
    return { ...built, source, problems: distinctProblems(built.problems) };
  } catch (thrown) {
    return { source, problems: distinctProblems(problemsOf(thrown)) };
  }
}
