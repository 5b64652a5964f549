// The read and parse stages over a whole source: its settings, its files and its theme.

import { join } from "node:path";
import { distinct, inParallel, memoize } from "../core/collections.ts";
import { decodeText } from "../core/decode.ts";
import { hashData } from "../core/hash.ts";
import { languageTable } from "../core/languages.ts";
import { folderOf, inFolder, withoutExtension } from "../core/paths.ts";
import { type Problem, problemsOf, refuseOnErrors } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import { bundleFinder } from "../parse/roles.ts";
import type { Theme } from "../plan/types.ts";
import { pathInside, readInside, readText } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import { scan, type Tree } from "../read/scan.ts";
import { readTheme } from "../read/theme.ts";
import { type Cascade, cascadeOf } from "../settings/cascade.ts";
import { filesNamedBy, parseSettingsFile } from "../settings/layer.ts";
import type { Layer } from "../settings/schema.ts";
import { readManifest } from "../write/manifest.ts";
import type { Converter } from "./convert.ts";
import { loadFile } from "./load.ts";
import type { Loaded, Session } from "./session.ts";

export type Source = { cascade: Cascade; entries: Entry[]; theme: Theme; problems: Problem[] };

export type Reading = {
  session: Session;
  convert: Converter;
  runsCommands: boolean;
  jobs: number;
  /** Further folders of ours that are no sources. */
  skip: string[];
};

export function readCascade(project: Project, folders: string[]): Cascade {
  const layers = folders.map((folder) => {
    const path = inFolder(folder, "_folder.yaml");
    return {
      folder,
      ...parseSettingsFile({ path, text: decodeText(readInside(project.source, path)), folder, siteWide: false }),
    };
  });
  refuseOnErrors(layers.flatMap((each) => each.problems));
  return cascadeOf(project.config, new Map(layers.map(({ folder, layer }) => [folder, layer])), project.overrides);
}

async function loadEntries(
  project: Project,
  tree: Tree,
  cascade: Cascade,
  reading: Reading,
): Promise<{ entries: Entry[]; problems: Problem[] }> {
  const { session, convert, runsCommands } = reading;
  const bundleOf = bundleFinder(tree.files.map((file) => file.path));
  const languages = languageTable(cascade.site.languages);
  const settingsHash = memoize(hashData);
  const isSidecar = (path: string): boolean =>
    path.endsWith(".cfg") && cascade.at(folderOf(path)).frontMatter === "sidecar";
  const sidecars = new Set(tree.files.map((file) => file.path).filter(isSidecar));
  const piped = runsCommands && Boolean(cascade.site.commands.beforePage?.length);
  const results = new Map<string, Loaded>();
  const failures: Problem[] = [];
  const usedSidecars = new Set<string>();

  await inParallel(tree.files, reading.jobs, async (file) => {
    const { path } = file;
    const settings = cascade.at(folderOf(path));
    const bundle = bundleOf(path);
    const sidecarPath = [`${withoutExtension(path)}.cfg`, `${path}.cfg`].find((each) => sidecars.has(each));
    try {
      const sidecar = sidecarPath && readText(join(project.source, sidecarPath));
      const stamp = [file.stamp, settingsHash(settings), bundle, sidecar].join("\n");
      const known = session.files.get(path);
      const isCurrent = known?.stamp === stamp && !piped && !known.loaded.entry.conversion;
      const loaded = isCurrent
        ? known.loaded
        : await loadFile(file, { project, settings, languages, bundle, sidecar, convert, runsCommands: piped });
      session.files.set(path, { stamp, loaded });
      results.set(path, loaded);
      if (sidecarPath && loaded.entry.document) usedSidecars.add(sidecarPath);
    } catch (thrown) {
      failures.push(...problemsOf(thrown, path));
    }
  });
  const loaded = tree.files.flatMap(({ path }) => (usedSidecars.has(path) ? [] : (results.get(path) ?? [])));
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
  const cascade = readCascade(project, tree.settingsFolders);
  const { entries, problems } = await loadEntries(project, tree, cascade, reading);
  const themed = readTheme(
    source,
    tree.templateFolders,
    distinct(layersOf({ cascade, entries }).flatMap(filesNamedBy)),
  );
  return { cascade, entries, theme: themed.theme, problems: [...tree.problems, ...problems, ...themed.problems] };
}
