// Gives each stage of a build the values that it needs, from the project and the options.

import { availableParallelism } from "node:os";
import { distinct } from "../core/collections.ts";
import { decodeText } from "../core/decode.ts";
import { hashData } from "../core/hash.ts";
import { type Problem, refuseOnErrors } from "../core/problem.ts";
import { siteRewriter } from "../finish/page.ts";
import { highlighterWithin } from "../highlight/mod.ts";
import { withoutSilenced } from "../model/findings.ts";
import { hasSourcePages } from "../model/site.ts";
import type { Site } from "../model/types.ts";
import { ownCallTest, type SiteCounts } from "../pandoc/own-calls.ts";
import type { Rendering } from "../pandoc/render.ts";
import type { Plan } from "../plan/mod.ts";
import type { Project } from "../read/project.ts";
import { openSources, type Snapshots, type Sources } from "../read/sources.ts";
import { timeLimitOf } from "../read/time-limit.ts";
import { type LastBuild, openLastBuild, type Recall } from "../rebuild/mod.ts";
import type { Manifest } from "../write/manifest.ts";
import type { Writer } from "../write/writer.ts";
import { commandsHash, pageCommand, refuseUnlessAllowed } from "./commands.ts";
import { converterOf } from "./parsing/convert.ts";
import type { Finishing } from "./finish-pages.ts";
import { highlighterAhead } from "./highlight-ahead.ts";
import { layersOf, type ParsedTree, type Parsing } from "./parsing/parse-tree.ts";
import type { Session } from "./session.ts";
import type { BuildOptions, Hooks } from "./types.ts";
import type { Writing } from "./write-outputs.ts";

export type BuildTools = {
  /** Folders that we write to besides the output, which must not be read as sources. */
  ownFolders: string[];
  sources: Sources;
  parsing: Parsing;
  publishing: { inPlace: boolean };
  /** Throws before pandoc runs if there is an error, or a filter that is not allowed. */
  refuseIfUnsound(parsed: ParsedTree, problems: Problem[]): void;
  lastBuild: LastBuild;
  renderingFor(plan: Plan, site: Site): Rendering;
  finishingFor(plan: Plan): Finishing;
  writing: Writing;
  close(): Promise<void>;
};

export type Request = {
  options: BuildOptions;
  session: Session;
  hooks: Hooks;
  ownFolders: string[];
  snapshots: Snapshots;
};

function countsOf(plan: Plan, { categories, resources, pages }: Site): SiteCounts {
  return {
    pages: plan.pages.length,
    categories: [...categories.values()].map(({ output }) => output),
    cards: resources.length + pages.length,
  };
}

export async function openBuildTools(
  project: Project,
  { options, session, hooks, ownFolders, snapshots }: Request,
  { manifest, writer, memory }: { manifest: Manifest; writer: Writer; memory: Recall },
): Promise<BuildTools> {
  const { source, out, inPlace } = project;
  const { jobs = availableParallelism(), batch, force, drafts } = options;
  const seconds = project.settings.timeout;
  const lastBuild = await openLastBuild({
    out,
    manifest,
    writer,
    force,
    openEngine: (known) => session.engine(project.pandoc, known),
    commands: commandsHash(project, "afterPage"),
    languages: hashData(project.settings.languages ?? {}),
    preview: hooks.preview === undefined ? undefined : session.memory,
  });
  const limit = timeLimitOf(seconds);
  const sources = openSources(source, snapshots);
  const readSource = (path: string): string => decodeText(sources.read(path));
  const { engine, conversions, readings } = lastBuild;
  const convert = converterOf(() => Promise.resolve(engine), conversions, seconds);
  const ahead = highlighterAhead({ jobs, seconds, readSource });
  const onParsed = lastBuild.isNone && hasSourcePages(project.settings, inPlace) ? ahead.expect : undefined;
  return {
    ownFolders,
    sources,
    parsing: {
      jobs,
      drafts,
      memory,
      convert,
      limit,
      readings,
      onParsed,
      beforePage: pageCommand(project, "beforePage"),
    },
    publishing: { inPlace },
    refuseIfUnsound(parsed, problems) {
      const filters = distinct(layersOf(parsed).flatMap((layer) => layer.filters ?? []));
      refuseUnlessAllowed(project, filters, options.allowCommands);
      refuseOnErrors(withoutSilenced(problems, parsed.cascade));
    },
    lastBuild,
    renderingFor: (plan, site) => ({
      engine,
      jobs,
      seconds,
      getsOwnCall: ownCallTest(countsOf(plan, site), engine.kind, batch),
      onStart: ahead.start,
    }),
    finishingFor: (plan) => ({
      jobs,
      limit,
      ahead,
      highlighterFor: highlighterWithin(limit),
      rewriterFor: (page) => siteRewriter(plan.targets, page),
      readSource,
      readPage: writer.read,
      afterPage: pageCommand(project, "afterPage"),
    }),
    writing: { sources, writer, memory, jobs, onProgress: hooks.onProgress },
    close: ahead.close,
  };
}
