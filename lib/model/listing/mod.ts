// Decides which scripts and pages are listed. Each that is not gets a verdict that says why.

import { folderOf, lineageOf } from "../../core/paths.ts";
import { type Archive, findMainScripts, gatherScriptFolders } from "../script-folders.ts";
import type { Page } from "../types.ts";
import { unlistApplications } from "./applications.ts";
import { unlistChores } from "./chores.ts";
import { verdictOnPage } from "./pages.ts";
import { choiceOf, type Verdict } from "./verdict.ts";

/** `twins` are the documents that are symlinks to others. */
export type Undecided = Omit<Archive, "choice"> & { twins: Set<string> };

export type Listed = {
  pages: Page[];
  /** The folders whose README makes them a category, even if they hold nothing else. */
  introduced: string[];
  /** The folders that are one script each. */
  scriptFolders: Set<string>;
  /** The files that draw no warnings on their content. */
  quiet: Set<string>;
};

const TWIN: Verdict = { rule: "symlink", reason: "it is a link to another page" };

function nearestIn<Value>(byFolder: Map<string, Value>, path: string): Value | undefined {
  return byFolder.get(lineageOf(folderOf(path)).findLast((folder) => byFolder.has(folder)) ?? "");
}

/** Sets `listed` and `verdict` on the resources, and `verdict` on the pages. */
export function decideListing(undecided: Undecided, sourcePages: boolean): Listed {
  const { resources, intros, twins, cascade } = undecided;
  const choice = choiceOf(cascade.site);
  const aside = unlistChores(resources, choice);
  const asideAt = (path: string): Verdict | undefined => (twins.has(path) ? TWIN : nearestIn(aside, path));
  const indexable = undecided.pages.filter(({ listed }) => listed);
  for (const page of indexable) page.verdict = verdictOnPage(page, asideAt(page.path), choice);
  const archive = { ...undecided, choice, pages: indexable.filter(({ verdict }) => !verdict) };
  const applications = unlistApplications(archive);
  const quiet = new Set([
    ...applications,
    ...resources.filter(({ listed }) => !listed).map(({ main }) => main.path),
    ...undecided.pages.filter((page) => asideAt(page.path) && (page.verdict ?? !page.listed)).map(({ path }) => path),
    ...[...intros.values()].map(({ path }) => path).filter((path) => asideAt(path) && !choice(path)),
  ]);

  // Without source pages a script's README would be shown nowhere, so its folder then stays a category.
  const parts = gatherScriptFolders(archive, sourcePages ? findMainScripts(archive) : new Map());
  for (const page of archive.pages) page.verdict = nearestIn(parts, page.path);

  // A README alone makes a category, but not where it introduces what is unlisted.
  const emptied = new Set(resources.filter(({ listed }) => !listed).flatMap(({ path }) => lineageOf(folderOf(path))));
  const introduced = [...intros].flatMap(([folder, { path }]) =>
    (choice(path) ?? !(emptied.has(folder) || asideAt(path))) && !nearestIn(parts, `${folder}/`) ? [folder] : [],
  );
  const pages = archive.pages.filter(({ verdict }) => !verdict);
  return { pages, introduced, scriptFolders: new Set(parts.keys()), quiet };
}
