// The read stage: which files there are, and the settings among them.

import { languageTable } from "../core/languages/mod.ts";
import { extensionOf, folderOf } from "../core/paths.ts";
import type { Problem } from "../core/problem.ts";
import { decide } from "../model/publication/mod.ts";
import { filterOf, reasonAlong, type Rules } from "../model/publication/names.ts";
import { isPlainPage } from "../parse/prose/plain-pages.ts";
import { isMarkdown, readerOf } from "../parse/roles.ts";
import { readCascade } from "../read/cascade.ts";
import { fileIn, pathInside } from "../read/disk.ts";
import { factsAbout, type FactSources } from "../read/file-facts.ts";
import { readGitFiles, type Repository } from "../read/git-files.ts";
import { hiddenCode } from "../read/hidden-code.ts";
import { hiddenPosts } from "../read/hidden-posts.ts";
import type { Project } from "../read/project.ts";
import { scan } from "../read/scan.ts";
import { openSources, type Sources } from "../read/sources.ts";
import { readTextLinks, textLinksNote } from "../read/text-links.ts";
import type { Cascade } from "../settings/cascade.ts";
import { readManifest } from "../write/manifest.ts";
import { fileGuardOf } from "./untrusted.ts";
import { trustedTemplates, withoutUntrustedInFolder } from "../model/publication/vet.ts";

export type Tree = {
  source: string;
  sources: Sources;
  files: string[];
  links: Map<string, string>;
  deadLinks: string[];
  hiddenCode: Map<string, string[]>;
  hiddenPosts: string[];
  settingsFiles: string[];
  templateFolders: string[];
  cascade: Cascade;
  repositories: Repository[];
  /** What the decision to publish goes by. */
  rules: Rules;
  factSources: Omit<FactSources, "known">;
  problems: Problem[];
};

/** `skip` holds further folders that we write to, which must not be read as sources. */
export async function readTree(
  project: Project,
  skip: string[] = [],
  sources = openSources(project.source),
): Promise<Tree> {
  const { source, settings } = project;
  const ours = [project.out, ...project.configFiles, ...skip].flatMap((file) => pathInside(source, file) ?? []);
  const filter = filterOf(settings);
  const ownRules: Rules = { filter, skipped: new Set([...ours, "codeshelf.yaml"]), gitIgnores: () => false };
  const git = await readGitFiles(
    source,
    (folder) => !reasonAlong(ownRules, folder, true) || filter.reachesInto(folder),
  );
  const textLinks = readTextLinks(source, git.repositories);
  sources.follow(textLinks);
  const rules = { ...ownRules, gitIgnores: git.ignores };
  // What a build wrote is never a source, whichever way we build now.
  const listing = scan({ source, sources, textLinks }, rules, (folder) =>
    readManifest(fileIn(source, folder)).files.keys(),
  );
  const { cascade, problems: settingsProblems } = readCascade(
    project,
    sources,
    listing.settingsFiles,
    withoutUntrustedInFolder,
  );
  const isPage = (path: string): boolean =>
    isMarkdown(path) ||
    isPlainPage(path, cascade.at(folderOf(path)).formats) ||
    /^html?$/.test(extensionOf(path)) ||
    readerOf(path, cascade.at(folderOf(path))) !== undefined;
  const guard = fileGuardOf(project, sources);
  const factSources = {
    sources,
    listed: new Set(listing.files),
    links: listing.links,
    isPage,
    isUntrusted: guard.refuses,
  };
  // Files that are left out whatever their content are not even parsed.
  const unread = { ...factSources, known: () => ({}) };
  const templates = trustedTemplates(project.settings, listing.templateFolders);
  const untrusted = [...listing.files.flatMap(guard.problemsOf), ...templates.problems];
  return {
    source,
    sources,
    files: listing.files.filter((path) => !decide(factsAbout(path, unread), rules)),
    links: listing.links,
    deadLinks: listing.deadLinks,
    hiddenCode: hiddenCode(source, rules, listing.hidden, languageTable(cascade.site.languages)),
    hiddenPosts: hiddenPosts(source, listing.hidden),
    settingsFiles: listing.settingsFiles,
    templateFolders: templates.folders,
    cascade,
    repositories: git.repositories,
    rules,
    factSources,
    problems: [
      ...project.problems,
      ...git.problems,
      ...textLinksNote(listing.links, textLinks),
      ...listing.problems,
      ...settingsProblems,
      ...untrusted,
    ],
  };
}
