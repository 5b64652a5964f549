// The read stage for a single page. Its folder may be large, so only the folders above the page are listed.

import { readdirSync } from "node:fs";
import { folderOf, inFolder, lineageOf, nameOf } from "../core/paths.ts";
import { filterOf } from "../model/publication/names.ts";
import { trustedTemplates, withoutUntrustedInFolder } from "../model/publication/vet.ts";
import { HIDDEN_READMES } from "../parse/prose/stand-ins.ts";
import { isFolderSettings, isTemplateFolder, sidecarsOf } from "../parse/roles.ts";
import { readCascade } from "../read/cascade.ts";
import { fileIn } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import { openSources } from "../read/sources.ts";
import type { Tree } from "./read-tree.ts";

/** The user named this page, so no rule leaves it out. */
export function readPageTree(project: Project, path: string): Tree {
  const { source, settings } = project;
  const sources = openSources(source);
  const above = lineageOf(folderOf(path)).flatMap((folder) =>
    readdirSync(fileIn(source, folder))
      .sort()
      .map((name) => inFolder(folder, name)),
  );
  const settingsFiles = above.filter((each) => isFolderSettings(nameOf(each)));
  const templates = trustedTemplates(
    settings,
    above.filter((each) => isTemplateFolder(nameOf(each))),
  );
  const { cascade, problems } = readCascade(project, sources, settingsFiles, withoutUntrustedInFolder);
  const files = [path, ...sidecarsOf(path).filter((each) => above.includes(each))];
  const filter = { ...filterOf({ include: [], exclude: [] }), includesItself: (each: string) => each === path };
  return {
    source,
    sources,
    files,
    links: new Map(),
    deadLinks: [],
    hiddenCode: new Map(),
    hiddenPosts: [],
    settingsFiles,
    templateFolders: templates.folders,
    cascade,
    repositories: [],
    // A README.md in `.github/` would otherwise be read as the home page.
    rules: { filter, skipped: new Set(HIDDEN_READMES), gitIgnores: () => false },
    factSources: { sources, listed: new Set(files), links: new Map(), isPage: () => false, isUntrusted: () => false },
    problems: [...project.problems, ...problems, ...templates.problems],
  };
}
