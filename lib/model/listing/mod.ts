// Decides which scripts and pages are listed. Each that is not gets a verdict that says why.

import { folderOf, isWithinAny, lineageOf } from "../../core/paths.ts";
import type { Entry } from "../../parse/entry.ts";
import { type Archive, findMainScripts, gatherScriptFolders } from "../script-folders.ts";
import type { FoundResource, Page, Verdict } from "../types.ts";
import { unlistApplications } from "./applications.ts";
import { unlistChores } from "./chores.ts";
import { byAttributes, byPackaging, vendoredByAttribute } from "./marked.ts";
import { verdictOnPage } from "./pages.ts";
import { byScaffolds, scaffoldFolders } from "./scaffolds.ts";
import { gatherSketches } from "./sketches.ts";
import { byVendorRules, vendorFolders } from "./vendored.ts";
import { choiceOf, unlist } from "./verdict.ts";

/** `twins` are the documents that are symlinks to others. `published` holds the pages too, which `files` lacks. */
export type Undecided = Omit<Archive, "choice"> & { twins: Set<string>; published: Entry[] };

export type Listed = {
  pages: Page[];
  /** The folders whose README makes them a category, even if they hold nothing else. */
  introduced: string[];
  /** The folders that are one script each. */
  scriptFolders: Set<string>;
  /** The files whose content gets no warnings. */
  quiet: Set<string>;
};

const TWIN: Verdict = { rule: "symlink", reason: "it is a link to another page" };

function nearestIn<Value>(byFolder: Map<string, Value>, path: string): Value | undefined {
  return byFolder.get(lineageOf(folderOf(path)).findLast((folder) => byFolder.has(folder)) ?? "");
}

function foldersWithCards(resources: FoundResource[]): Set<string> {
  return new Set(resources.filter(({ listed }) => listed).flatMap(({ path }) => lineageOf(folderOf(path))));
}

/**
 * Unlists marked files, vendored code and scaffolds. Returns the folders left with no script, so that their pages can
 * be unlisted too.
 */
function unlistForeign({ resources, files, intros, choice }: Archive): Map<string, Verdict> {
  const listed = resources.filter((resource) => resource.listed);
  const [vendors, scaffolds] = [vendorFolders(files, listed), scaffoldFolders(intros)];
  const guesses = [byVendorRules(vendors), byScaffolds(scaffolds)];
  // A repository of nothing but templates keeps them listed.
  const hasMore = listed.some((resource) => !guesses.some((judge) => judge(resource)));
  const judges = [byAttributes(listed), byPackaging(files), ...(hasMore ? guesses : [])];
  for (const resource of listed.filter(({ main }) => !choice(main.path))) {
    const verdict = judges.map((judge) => judge(resource)).find(Boolean);
    if (verdict) unlist(resource, verdict);
  }
  const inUse = foldersWithCards(listed);
  return new Map([...vendors, ...scaffolds].filter(([folder]) => !inUse.has(folder)));
}

type Mains = Map<string, FoundResource>;

/**
 * Merges the guessed main scripts (`found`) with those of sketches. A folder that was one script `before` some files
 * were unlisted stays one if that hides no other card, so that its zip keeps its address.
 */
function joined(found: Mains, sketches: Mains, before: Mains, resources: FoundResource[]): Mains {
  const all = new Map([...found, ...sketches]);
  const inUse = foldersWithCards(resources);
  for (const [folder, script] of before)
    if (!all.has(folder) && (script.listed || !inUse.has(folder))) all.set(folder, script);
  const folders = new Set(all.keys());
  return new Map([...all].filter(([folder, { listed }]) => !listed || !isWithinAny(folders, folderOf(folder))));
}

/** Sets `listed` and `verdict` on the resources, and `verdict` on the pages. */
export function decideListing(undecided: Undecided, sourcePages: boolean): Listed {
  const { resources, intros, twins, cascade, published } = undecided;
  const choice = choiceOf(cascade.site);
  const marked = new Map(
    published.filter(({ attributes }) => attributes).map((each) => [each.path, vendoredByAttribute(each)]),
  );
  const aside = unlistChores(resources, choice);
  const asideAt = (path: string): Verdict | undefined =>
    twins.has(path) ? TWIN : (marked.get(path) ?? nearestIn(aside, path));
  const indexable = undecided.pages.filter(({ listed }) => listed);
  const withWantedPages = (): Archive => {
    for (const page of indexable) page.verdict = verdictOnPage(page, asideAt(page.path), choice);
    return { ...undecided, choice, pages: indexable.filter(({ verdict }) => !verdict) };
  };
  const unsifted = withWantedPages();
  const applications = unlistApplications(unsifted);
  // Without source pages a script's README would be shown nowhere, so its folder then stays a category.
  const guessed = sourcePages ? findMainScripts(unsifted) : (new Map() as Mains);
  const before = resources.filter(({ listed }) => listed);
  for (const each of before) each.keepsKit = (nearestIn(guessed, each.path) ?? each) === each;
  for (const [folder, verdict] of unlistForeign(unsifted)) aside.set(folder, verdict);
  const archive = withWantedPages();
  const quiet = new Set([
    ...applications,
    ...resources.filter(({ listed }) => !listed).map(({ main }) => main.path),
    ...undecided.pages.filter((page) => asideAt(page.path) && (page.verdict ?? !page.listed)).map(({ path }) => path),
    ...[...intros.values()].map(({ path }) => path).filter((path) => asideAt(path) && !choice(path)),
  ]);

  const sketches = gatherSketches(archive, sourcePages);
  const hasFewer = before.some(({ listed }) => !listed);
  const mains = joined(sourcePages && hasFewer ? findMainScripts(archive) : guessed, sketches, guessed, resources);
  for (const [folder, script] of mains) script.wasSingleFile = guessed.get(folder) !== script;
  const parts = gatherScriptFolders(archive, mains);
  for (const page of archive.pages) page.verdict = nearestIn(parts, page.path);

  // A README alone makes a folder a category, unless the code that it introduces is unlisted.
  const emptied = new Set(resources.filter(({ listed }) => !listed).flatMap(({ path }) => lineageOf(folderOf(path))));
  const introduced = [...intros].flatMap(([folder, { path }]) =>
    (choice(path) ?? !(emptied.has(folder) || asideAt(path))) && !nearestIn(parts, `${folder}/`) ? [folder] : [],
  );
  const pages = archive.pages.filter(({ verdict }) => !verdict);
  return { pages, introduced, scriptFolders: new Set(parts.keys()), quiet };
}
