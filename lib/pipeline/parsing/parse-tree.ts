// The parse stage over a whole tree: its files, and the theme that their settings call for.

import { distinct, inParallel } from "../../core/collections.ts";
import { languageTable } from "../../core/languages/mod.ts";
import { problemsOfContent } from "../../core/odd-files.ts";
import { folderOf } from "../../core/paths.ts";
import { type Problem, problemsOf } from "../../core/problem.ts";
import { sealOf } from "../../core/sealed.ts";
import type { WhyLeftOut } from "../../model/publication/mod.ts";
import type { LeftOut, Reason } from "../../model/publication/reasons.ts";
import type { Entry, ParsedFile } from "../../parse/entry.ts";
import { hiddenPostsNote } from "../../parse/prose/jekyll.ts";
import { leftOutNote } from "../../parse/code/left-out.ts";
import { withHouseStyleScripts } from "../../parse/code/unknown-language.ts";
import { bundleFinder, sidecarsOf } from "../../parse/roles.ts";
import type { Theme } from "../../plan/types.ts";
import { readText } from "../../read/disk.ts";
import { yieldToSignals } from "../../read/leftovers.ts";
import { readTheme } from "../../read/theme.ts";
import type { Recall } from "../../rebuild/mod.ts";
import type { Cascade } from "../../settings/cascade.ts";
import { filesNamedBy } from "../../settings/layer.ts";
import type { Layer } from "../../settings/schema.ts";
import { withAbout } from "../../parse/code/description/about-scripts.ts";
import { withAttributes } from "./attributes.ts";
import { withoutForeignTemplates } from "../../parse/prose/foreign-templates.ts";
import { withLoadedFiles } from "./loaded-files.ts";
import { parseFile } from "./parse-file.ts";
import type { PageTools } from "./parse-page.ts";
import { publicationOf, reasonsFor, withoutPointers } from "../publication.ts";
import type { Tree } from "../read-tree.ts";
import { unusedKeyNotes } from "./unused-keys.ts";
import { withShownPictures } from "./shown-pictures.ts";
import { snippetsAdvice, withSnippets } from "../../parse/prose/snippet-entries.ts";
import { standInReadmes } from "./stand-in-readmes.ts";
import { type Vet, vetEntries, vetFolders, withoutLeftOut, withoutUntrusted } from "../../model/publication/vet.ts";

export type ParsedTree = {
  source: string;
  readNamed: (path: string) => Buffer;
  cascade: Cascade;
  /** Only those that are published. */
  entries: Entry[];
  /** The paths of the files that were parsed and then left out, such as drafts. */
  withheld: Set<string>;
  whyLeftOut: WhyLeftOut;
  /** What went wrong with each file that could not be parsed. */
  unreadable: Map<string, Problem[]>;
  /** The files that are published only because drafts are included. */
  waiting: Map<string, LeftOut>;
  /** The files that any settings name, also those of a draft. */
  attachments: Set<string>;
  theme: Theme;
  /** The cache keys of the documents that pandoc converted, by path. */
  conversions: Map<string, string>;
  problems: Problem[];
};

export type Parsing = PageTools & {
  jobs: number;
  /** Publish drafts and future posts too. */
  drafts?: boolean | undefined;
  memory?: Recall | undefined;
  onParsed?: ((entry: Entry) => void) | undefined;
};

async function parseFiles(
  paths: string[],
  { sources, files, cascade }: Tree,
  { jobs, memory, onParsed, ...tools }: Parsing,
): Promise<
  Pick<ParsedTree, "unreadable"> & { files: ParsedFile[]; unparsed: Map<string, Reason>; failures: Problem[] }
> {
  const bundleOf = bundleFinder(files);
  const languages = languageTable(cascade.site.languages);
  const sidecars = new Set(
    paths.filter((path) => path.endsWith(".cfg") && cascade.at(folderOf(path)).frontMatter === "sidecar"),
  );
  const results = new Map<string, ParsedFile>();
  const failures: Problem[] = [];
  const unparsed = new Map<string, Reason>();
  const unreadable = new Map<string, Problem[]>();

  await inParallel(paths, jobs, async (path) => {
    await yieldToSignals();
    const settings = cascade.at(folderOf(path));
    const sidecarPath = sidecars.size > 0 ? sidecarsOf(path).find((each) => sidecars.has(each)) : undefined;
    try {
      const [bundle, sidecar] = [bundleOf(path), sidecarPath && readText(sources.fileOf(sidecarPath))];
      const parse = (): Promise<ParsedFile> =>
        parseFile(path, { ...tools, file: sources.fileOf(path), settings, languages, bundle, sidecar });
      // Not cached with a `beforePage` command, whose output may differ each time.
      const file = await (memory && !tools.beforePage
        ? memory.parsed(sources.fileOf(path), settings, [path, bundle, sidecar], parse)
        : parse());
      results.set(path, file);
      sources.remember(path, sealOf(file.entry.contents));
      tools.readings?.remember(file.entry);
      onParsed?.(file.entry);
      if (sidecarPath && sidecarPath !== path && file.entry.document) unparsed.set(sidecarPath, "sidecar");
    } catch (thrown) {
      unparsed.set(path, "unreadable");
      unreadable.set(path, problemsOf(thrown, path));
      failures.push(...problemsOfContent(thrown, path));
    }
  });
  return {
    files: paths.flatMap((path) => (unparsed.has(path) ? [] : (results.get(path) ?? []))),
    unparsed,
    unreadable,
    failures,
  };
}

/** Everything that settings may come from, each by itself. */
export function layersOf({ cascade, entries }: Pick<ParsedTree, "cascade" | "entries">): Layer[] {
  return [cascade.site, ...cascade.folders.values(), ...entries.flatMap((entry) => entry.document?.layer ?? [])];
}

export async function parseTree(tree: Tree, parsing: Parsing): Promise<ParsedTree> {
  const { source, sources, links } = tree;
  const { site } = tree.cascade;
  const { files: own, unparsed, unreadable, failures } = await parseFiles(tree.files, tree, parsing);
  const standIns = await standInReadmes(own, tree, parsing);
  const files = [...own, ...standIns.files];
  const withTarget = (entry: Entry): Entry =>
    links.has(entry.path) ? { ...entry, linksTo: links.get(entry.path) } : entry;
  const trusted = vetEntries(
    files.map(({ entry }) => withTarget(entry)),
    (layer, path) => withoutUntrusted(layer, path, site),
  );
  const attachments = new Set(layersOf({ ...tree, entries: trusted.entries }).flatMap(filesNamedBy));
  const { withheld, ...published } = publicationOf(tree, trusted.entries, {
    ...parsing,
    unparsed,
    attachments,
  });
  const { whyLeftOut, ...whole } = await withLoadedFiles(
    { ...published, entries: withHouseStyleScripts(withAttributes(published.entries, tree)) },
    tree,
    async (paths) => (await parseFiles(paths, tree, parsing)).files.map(({ entry }) => entry),
  );
  const reasons = reasonsFor([...attachments, ...tree.settingsFiles.map(folderOf)], whyLeftOut);
  const vet: Vet = (layer, path) => withoutLeftOut(layer, path, site, reasons);
  const { cascade, problems: ofFolders } = vetFolders(tree.cascade, tree.settingsFiles, vet, reasons);
  const described = withAbout(whole.entries, parsing.memory?.computed);
  const { entries, problems: ofPages } = vetEntries(withSnippets(described, cascade), vet);
  const refused = [...trusted.problems, ...published.problems, ...ofFolders, ...ofPages];
  const named = withoutPointers(distinct(layersOf({ cascade, entries }).flatMap(filesNamedBy)), whyLeftOut);
  const commands = Object.values(cascade.site.commands ?? {})
    .flat()
    .join("\n");
  const early = [
    ...tree.problems,
    ...standIns.problems,
    ...failures,
    ...named.problems,
    ...leftOutNote(tree.hiddenCode, entries, (path) => attachments.has(path) || commands.includes(path)),
    ...snippetsAdvice(entries, cascade),
    ...hiddenPostsNote(tree.hiddenPosts),
  ];
  const { theme, problems } = readTheme(
    source,
    tree.templateFolders,
    named.files,
    cascade.site.language,
    sources.readNamed,
  );
  const usable = withoutForeignTemplates(entries, [theme.builtIn, ...theme.overrides.values()]);
  // `--set template=` replaces the template that a page names, so a missing one is no problem then.
  const missed = cascade.overrides.template === undefined ? usable.problems : [];
  return {
    source,
    readNamed: sources.readNamed,
    cascade,
    entries: withShownPictures(usable.entries, sources, whyLeftOut),
    withheld,
    unreadable,
    waiting: published.waiting,
    whyLeftOut,
    attachments,
    theme,
    // These go into the cache, which is published with the site.
    conversions: new Map(
      files.flatMap(({ entry, conversion }) =>
        conversion && !withheld.has(entry.path) ? [[entry.path, conversion]] : [],
      ),
    ),
    problems: [
      ...early,
      ...files.flatMap((file) => file.problems),
      ...refused,
      ...problems,
      ...missed,
      ...unusedKeyNotes(usable.entries, theme),
    ],
  };
}
