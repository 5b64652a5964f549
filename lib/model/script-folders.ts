// A folder that holds one script, with its README, helpers and images, is one card on its parent's page.

import { distinct, groupBy, remember } from "../core/collections.ts";
import { folderOf, lineageOf, nameOf } from "../core/paths.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Entry } from "../parse/entry.ts";
import type { Cascade } from "../settings/cascade.ts";
import type { Includes } from "./includes.ts";
import { type Choice, unlist } from "./listing/verdict.ts";
import {
  isNamedAfter,
  isNamedWithin,
  isNameless,
  mainScriptOf,
  MOST_HELPERS,
  patternOf,
  sharesWord,
  entryPointOf,
  withHeader,
} from "./main-script.ts";
import type { FoundResource, Page, Verdict } from "./types.ts";

export type Archive = {
  resources: FoundResource[];
  pages: Page[];
  intros: Map<string, Document>;
  files: Entry[];
  includes: Includes;
  cascade: Cascade;
  choice: Choice;
};

/** Generic folder names. Such a folder is a category even if it holds only one script so far. */
const GENERIC_FOLDER =
  /^(?:bin|src|libs?|scripts?|tools|utils?|misc|others?|examples?|plugins|modules|snippets|docs?|code)$/i;
const MANIFEST =
  /\/(?:requirements\.txt|(?:package|info|manifest|plugin)\.json|pyproject\.toml|Cargo\.toml|go\.mod|Gemfile)$/;
const MANY = 6;
const PAPERS = /^(?:readme|change(?:log|s)|history|contributing|authors|todo|usage|install)\b/i;

/** Groups the items under each of their ancestor folders, except the root. */
function byFolderAbove<Item extends { path: string }>(items: Item[]): Map<string, Item[]> {
  const found = new Map<string, Item[]>();
  for (const item of items)
    for (const folder of lineageOf(folderOf(item.path)).slice(1)) remember(found, folder, () => []).push(item);
  return found;
}

/**
 * The folder's `oneCard` setting. `false` is inherited but `true` is not, so it affects only the folder that sets it.
 */
export function oneCardSetting(folder: string, { intros, cascade }: Archive): boolean | undefined {
  const own = intros.get(folder)?.layer.oneCard ?? cascade.folders.get(folder)?.oneCard;
  return own ?? (cascade.at(folder).oneCard === false ? false : undefined);
}

/**
 * If most sibling folders hold a `<folder>.plugin.zsh` or an `init.lua`, that file is a plug-in's entry point and the
 * files beside it are helpers. A bare `<folder>.sh` is weaker evidence: it may be one of several scripts on a subject.
 */
function entryPointsAmong(siblings: string[], below: Map<string, FoundResource[]>): Map<string, FoundResource> {
  if (siblings.length < MANY) return new Map();
  const all = siblings.flatMap((folder) =>
    (below.get(folder) ?? []).map((script) => ({ folder, script, pattern: patternOf(folder, script.path) })),
  );
  const [usual = []] = [...groupBy(all, ({ pattern }) => pattern)]
    .filter(([pattern]) => /^\*\.[^/]+\./.test(pattern) || (!pattern.includes("/") && isNameless(pattern)))
    .map(([, found]) => found)
    .sort((a, b) => b.length - a.length);
  const small = usual.filter(({ folder }) => (below.get(folder)?.length ?? 0) <= MOST_HELPERS + 1);
  const isHabit = small.length * 3 >= siblings.length * 2;
  return new Map(isHabit ? small.map(({ folder, script }) => [folder, script]) : []);
}

/** The main script of each folder that is one card, outer folders first. */
export function findMainScripts(archive: Archive): Map<string, FoundResource> {
  const { resources, intros, includes, choice } = archive;
  const below = byFolderAbove(resources.filter(({ listed }) => listed));
  const pagesBelow = byFolderAbove(archive.pages);
  const introsBelow = byFolderAbove([...intros.values()]);
  // An archive that uses CodeInfo.txt marks its multi-file folders explicitly, so nothing is guessed.
  const guesses = !resources.some(({ multiFile }) => multiFile);

  const families = [...groupBy(below.keys(), folderOf).values()];
  const entryPoints = new Map(families.flatMap((siblings) => [...entryPointsAmong(siblings, below)]));
  const possible = new Map<string, FoundResource>();
  const starters = new Map<string, FoundResource>();
  for (const [folder, scripts] of below) {
    const demand = oneCardSetting(folder, archive);
    const hasOwnPages = (): boolean =>
      (pagesBelow.get(folder) ?? []).some(({ path, date }) => date ?? !PAPERS.test(nameOf(path))) ||
      (introsBelow.get(folder)?.length ?? 0) > 2;
    if (!(demand ?? (guesses && !GENERIC_FOLDER.test(nameOf(folder)) && !hasOwnPages()))) continue;
    const singles = scripts.filter(({ multiFile }) => !multiFile);
    const likeliest =
      singles.find(({ path }) => isNamedAfter(folder, path)) ?? singles.find(({ path }) => isNameless(path));
    const main =
      entryPoints.get(folder) ??
      mainScriptOf(folder, singles, includes) ??
      (demand ? (likeliest ?? singles[0]) : undefined);
    const hidesNoChoice = (lead: FoundResource): boolean =>
      !scripts.some((each) => each !== lead && choice(each.main.path));
    if (main && (demand || hidesNoChoice(main))) possible.set(folder, main);
    const starter = entryPointOf(folder, singles);
    if (starter && hidesNoChoice(starter)) starters.set(folder, starter);
  }

  const projects = new Set(archive.files.filter(({ path }) => MANIFEST.test(path)).map(({ path }) => folderOf(path)));
  const isEvident = (folder: string): boolean => {
    const path = possible.get(folder)?.path;
    if (path === undefined) return false;
    if (isNamedAfter(folder, path) || isNamedWithin(folder, path) || isNameless(path)) return true;
    return (
      projects.has(folder) ||
      (intros.has(folder) && sharesWord(folder, path)) ||
      oneCardSetting(folder, archive) === true
    );
  };
  const isHinted = (folder: string): boolean =>
    isEvident(folder) || intros.has(folder) || sharesWord(folder, possible.get(folder)?.path ?? "");
  // A lone script that is not named after its folder may just be a small category, unless the sibling folders are laid
  // out the same way.
  const chosen = new Set(
    families.flatMap((siblings) => {
      const alike = siblings.filter((folder) => possible.has(folder));
      const isHabit =
        alike.length >= MANY
          ? alike.length * 3 >= siblings.length * 2 && alike.filter(isHinted).length * 3 >= alike.length
          : alike.filter(isEvident).length * 2 > siblings.length;
      return alike.filter((folder) => isHabit || isEvident(folder));
    }),
  );
  // If nearly all siblings are one script each, so is a folder with a README and an entry point, whatever else it
  // holds.
  for (const siblings of families) {
    const others = siblings.filter((folder) => !chosen.has(folder));
    if (siblings.length - others.length < Math.max(MANY, others.length * 4)) continue;
    for (const folder of others) {
      const starter = starters.get(folder);
      if (!starter || !(intros.has(folder) || projects.has(folder))) continue;
      possible.set(folder, starter);
      chosen.add(folder);
    }
  }
  const isOutermost = (folder: string): boolean => !lineageOf(folderOf(folder)).some((above) => chosen.has(above));
  const outermost = [...possible].filter(([folder]) => chosen.has(folder) && isOutermost(folder));
  return new Map(outermost.map(([folder, main]) => [folder, withHeader(main, below.get(folder) ?? [])]));
}

export function asPartOf(folder: string, { path }: FoundResource): Verdict {
  const setting = `oneCard: false in ${folder}/_folder.yaml`;
  return { rule: "script folder", reason: `${folder}/ is the folder of one script`, partOf: path, setting };
}

/**
 * Makes each main script represent its folder, and unlists its helpers. Returns the verdict for each folder's other
 * files.
 */
export function gatherScriptFolders(archive: Archive, mains: Map<string, FoundResource>): Map<string, Verdict> {
  if (mains.size === 0) return new Map();
  const [filesBelow, resourcesBelow] = [byFolderAbove(archive.files), byFolderAbove(archive.resources)];
  for (const [folder, script] of mains) {
    const parts = (resourcesBelow.get(folder) ?? []).filter(({ listed }) => listed);
    for (const part of parts) if (part !== script) unlist(part, asPartOf(folder, script));
    const readme = archive.intros.get(folder);
    script.folder = folder;
    script.category = folderOf(folder);
    script.readme = readme;
    const shown = new Set(parts.map(({ path }) => path));
    // Its tests and vendored code come with it, but not as listings.
    const others = (filesBelow.get(folder) ?? [])
      .filter(({ path }) => path !== script.path)
      .map((file) => (file.code && !shown.has(file.path) ? { ...file, code: undefined } : file));
    script.files = [script.main, ...others];
    script.languages = distinct([script, ...parts].flatMap(({ languages }) => languages));
    script.order = readme?.order;
  }
  return new Map([...mains].map(([folder, script]) => [folder, asPartOf(folder, script)]));
}
