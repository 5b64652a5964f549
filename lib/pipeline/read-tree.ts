// The read stage: which files there are, and the settings among them.

import { languageTable } from "../core/languages/mod.ts";
import { extensionOf, folderOf } from "../core/paths.ts";
import type { Problem } from "../core/problem.ts";
import { isPlainPage } from "../parse/prose/plain-pages.ts";
import { isMarkdown, readerOf } from "../parse/roles.ts";
import { readCascade } from "../read/cascade.ts";
import { fileIn, pathInside } from "../read/disk.ts";
import { readGitFiles, type Repository } from "../read/git-files.ts";
import { hiddenCode } from "../read/hidden-code.ts";
import { hiddenPosts } from "../read/hidden-posts.ts";
import { filterOf } from "../read/ignore.ts";
import { BACKUP, isPrivateCopy, type LeftOut, reasonAgainst, type Rules, whyLeftOut } from "../read/left-out.ts";
import type { Project } from "../read/project.ts";
import { scan } from "../read/scan.ts";
import type { Cascade } from "../settings/cascade.ts";
import { readManifest } from "../write/manifest.ts";
import { fileGuardOf, trustedTemplates } from "./untrusted.ts";
import { vetLayer, type Vetting } from "./vet.ts";

export type Tree = {
  source: string;
  files: string[];
  links: Map<string, string>;
  hiddenCode: Map<string, string[]>;
  hiddenPosts: string[];
  templateFolders: string[];
  cascade: Cascade;
  repositories: Repository[];
  /** For a path that is not in `files`. Undefined when no rule keeps it out. */
  whyLeftOut: (path: string) => LeftOut | undefined;
  problems: Problem[];
};

/** `skip` holds further folders of ours, which are no sources. */
export async function readTree(project: Project, skip: string[] = []): Promise<Tree> {
  const { source, settings } = project;
  const ours = [project.out, ...project.configFiles, ...skip].flatMap((file) => pathInside(source, file) ?? []);
  const filter = filterOf(settings);
  const ownRules: Rules = { source, filter, skipped: new Set([...ours, "codeshelf.yaml"]), gitIgnores: () => false };
  const git = await readGitFiles(
    source,
    (folder) => !reasonAgainst(ownRules, `${folder}/`) || filter.reachesInto(folder),
  );
  const rules = { ...ownRules, gitIgnores: git.ignores };
  // What a build wrote is never a source, whichever way we build now.
  const listing = scan(rules, (folder) => readManifest(fileIn(source, folder)).files.keys());
  const vetting: Vetting = { site: settings, whyLeftOut: (path) => whyLeftOut(rules, path) };
  const { cascade, problems: settingsProblems } = readCascade(project, listing.settingsFiles, (layer, path) =>
    vetLayer(layer, path, vetting),
  );
  const isPage = (path: string): boolean =>
    isMarkdown(path) ||
    isPlainPage(path, cascade.at(folderOf(path)).formats) ||
    /^html?$/.test(extensionOf(path)) ||
    readerOf(path, cascade.at(folderOf(path))) !== undefined;
  const files = listing.files.filter((path) => !isPrivateCopy(rules, path, isPage));
  const guard = fileGuardOf(project);
  const templates = trustedTemplates(project, listing.templateFolders);
  const untrusted = [...files.flatMap(guard.problemsOf), ...templates.problems];
  function reasonFor(path: string): LeftOut | undefined {
    const leftOut = whyLeftOut(rules, path) ?? (isPrivateCopy(rules, path, isPage) ? BACKUP : undefined);
    return leftOut?.readable === false ? leftOut : (guard.whyLeftOut(path) ?? leftOut);
  }
  return {
    source,
    files: files.filter((path) => !guard.whyLeftOut(path)),
    links: listing.links,
    hiddenCode: hiddenCode(rules, listing.hidden, languageTable(cascade.site.languages)),
    hiddenPosts: hiddenPosts(source, listing.hidden),
    templateFolders: templates.folders,
    cascade,
    repositories: git.repositories,
    whyLeftOut: reasonFor,
    problems: [...project.problems, ...git.problems, ...listing.problems, ...settingsProblems, ...untrusted],
  };
}
