// The read and parse stages over a whole source: its settings, its files and its theme.

import { statSync } from "node:fs";
import { distinct, inParallel, memoize } from "../core/collections.ts";
import { hashData } from "../core/hash.ts";
import { languageTable } from "../core/languages.ts";
import { folderOf } from "../core/paths.ts";
import { type Problem, problemsOf } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import { bundleFinder, sidecarsOf } from "../parse/roles.ts";
import type { Theme } from "../plan/types.ts";
import { readCascade } from "../read/cascade.ts";
import { fileIn, pathInside, readText, stampOf } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import { scan } from "../read/scan.ts";
import { readTheme } from "../read/theme.ts";
import type { Cascade } from "../settings/cascade.ts";
import { filesNamedBy } from "../settings/layer.ts";
import type { Layer } from "../settings/schema.ts";
import { readManifest } from "../write/manifest.ts";
import type { Converter } from "./convert.ts";
import { type Loaded, loadFile, type Loading } from "./load.ts";
import type { Memory } from "./session.ts";

export type Source = { cascade: Cascade; entries: Entry[]; theme: Theme; problems: Problem[] };

export type Reading = {
  memory?: Memory | undefined;
  convert: Converter;
  runsCommands: boolean;
  jobs: number;
  /** Further folders of ours that are no sources. */
  skip: string[];
};

const settingsHash = memoize<object, string>(hashData, new WeakMap());

/** While watching, a file that has not changed is not read again. */
async function loadOrRecall(path: string, loading: Loading, memory: Memory["sources"]): Promise<Loaded> {
  const { project, settings, bundle, sidecar, runsCommands } = loading;
  const stamp = [stampOf(statSync(fileIn(project.source, path))), settingsHash(settings), bundle, sidecar].join("\n");
  const known = memory.get(path);
  if (known?.stamp === stamp && !runsCommands && !known.loaded.entry.conversion) return known.loaded;
  const loaded = await loadFile(path, loading);
  memory.set(path, { stamp, loaded });
  return loaded;
}

async function loadEntries(
  project: Project,
  paths: string[],
  cascade: Cascade,
  { memory, convert, jobs, ...reading }: Reading,
): Promise<{ entries: Entry[]; problems: Problem[] }> {
  const bundleOf = bundleFinder(paths);
  const languages = languageTable(cascade.site.languages);
  const sidecars = new Set(
    paths.filter((path) => path.endsWith(".cfg") && cascade.at(folderOf(path)).frontMatter === "sidecar"),
  );
  const runsCommands = reading.runsCommands && Boolean(cascade.site.commands.beforePage?.length);
  const results = new Map<string, Loaded>();
  const failures: Problem[] = [];
  const usedSidecars = new Set<string>();

  await inParallel(paths, jobs, async (path) => {
    const settings = cascade.at(folderOf(path));
    const sidecarPath = sidecars.size > 0 ? sidecarsOf(path).find((each) => sidecars.has(each)) : undefined;
    try {
      const sidecar = sidecarPath && readText(fileIn(project.source, sidecarPath));
      const loading = { project, settings, languages, bundle: bundleOf(path), sidecar, convert, runsCommands };
      const loaded = await (memory ? loadOrRecall(path, loading, memory.sources) : loadFile(path, loading));
      results.set(path, loaded);
      if (sidecarPath && loaded.entry.document) usedSidecars.add(sidecarPath);
    } catch (thrown) {
      failures.push(...problemsOf(thrown, path));
    }
  });
  const loaded = paths.flatMap((path) => (usedSidecars.has(path) ? [] : (results.get(path) ?? [])));
  return {
    entries: loaded.map((each) => each.entry),
    problems: [...failures, ...loaded.flatMap((each) => each.problems)],
  };
}

/** Everything that settings may come from, each by itself. */
export function layersOf({ cascade, entries }: Pick<Source, "cascade" | "entries">): Layer[] {
  return [cascade.site, ...cascade.folders.values(), ...entries.flatMap((entry) => entry.document?.layer ?? [])];
}

export async function readSource(project: Project, reading: Reading): Promise<Source> {
  const { source } = project;
  const ours = [project.out, ...project.configFiles, ...reading.skip].flatMap((file) => pathInside(source, file) ?? []);
  // What an in-place build wrote is never a source, whichever way we build now.
  const tree = scan(project, new Set([...ours, "codeshelf.yaml", ...readManifest(source).files.keys()]));
  const { cascade, problems: settingsProblems } = readCascade(project, tree.settingsFiles);
  const { entries, problems } = await loadEntries(project, tree.files, cascade, reading);
  const themed = readTheme(
    source,
    tree.templateFolders,
    distinct(layersOf({ cascade, entries }).flatMap(filesNamedBy)),
  );
  return {
    cascade,
    entries,
    theme: themed.theme,
    problems: [...tree.problems, ...settingsProblems, ...problems, ...themed.problems],
  };
}
