// Handles left-out files that published scripts load. Code that is left out only for a leading `_` is published after
// all. Anything else stays out, and is recorded in the script's `lacks`.

import { type Dirent, readdirSync } from "node:fs";
import { distinct, memoize } from "../../core/collections.ts";
import { foldPath, folderOf, inFolder, nameOf, resolvePath } from "../../core/paths.ts";
import { unsealed } from "../../core/sealed.ts";
import { compareText } from "../../core/text.ts";
import { includeFinder, packagesAbove, placesOf } from "../../model/includes.ts";
import { providedFinder } from "../../model/provided.ts";
import type { WhyLeftOut } from "../../model/publication/mod.ts";
import type { Entry } from "../../parse/entry.ts";
import { fileIn } from "../../read/disk.ts";
import type { Tree } from "../read-tree.ts";

/** A file such as `.env.example`, which a README tells its reader to copy. */
const TEMPLATE = /^\..+\.(?:example|sample|template|dist)$/;
const IN_DRAFTS = /(?:^|\/)_drafts\//;

/** One listing of a folder answers for all the names that scripts try in it. */
function fileLister(source: string): (folder: string) => Set<string> {
  const entriesIn = memoize((folder: string): Dirent[] => {
    // Most folders that scripts name do not exist, and a failed listing is slow.
    if (folder !== "" && !namesIn(folderOf(folder)).has(foldPath(nameOf(folder)))) return [];
    try {
      return readdirSync(fileIn(source, folder), { withFileTypes: true });
    } catch {
      return [];
    }
  });
  const namesIn = memoize((folder: string) => new Set(entriesIn(folder).map(({ name }) => foldPath(name))));
  return memoize((folder) => new Set(entriesIn(folder).flatMap((each) => (each.isDirectory() ? [] : each.name))));
}

/**
 * Returns a function that gives the paths an entry needs but that are not among `entries`, whether they exist or not.
 */
function lackFinder(entries: Entry[], { source, hiddenCode }: Tree): (entry: Entry) => string[] {
  const copied = entries.filter(({ document, bundle }) => !document || bundle !== undefined);
  const paths = new Set(copied.map(({ path }) => path));
  const hidden = [...hiddenCode.values()].flat().map((path) => ({ path }));
  const [find, findHidden] = [includeFinder(copied), includeFinder(hidden)];
  const [provided, providedHidden] = [providedFinder(copied), providedFinder(hidden)];
  const filesIn = fileLister(source);
  const exists = (path: string): boolean => filesIn(folderOf(path)).has(nameOf(path));

  const ofIncludes = ({ path, linksTo, code }: Entry): string[] =>
    (code?.includes ?? []).flatMap((include) => {
      const from = linksTo !== undefined && find(path, include).length === 0 ? linksTo : path;
      const places = placesOf(from, include);
      const found = find(from, include).map(({ path }) => path);
      const meant = found[0] ?? places.find(exists) ?? findHidden(from, include)[0]?.path;
      // An include that leads out of the source folder is named as it is written, and never read.
      if (places.length === 0 && include.local && include.target.startsWith("../"))
        return [inFolder(folderOf(path), include.target)];
      if (places.length === 0) return findHidden(from, include).map(({ path }) => path);
      if (meant === undefined) return include.local ? places.slice(0, 1) : [];
      return [meant, ...(include.named ? [] : packagesAbove(from, meant).filter(exists))];
    });
  const ofProvides = ({ path: from, packaging }: Entry): string[] =>
    (packaging?.provides ?? []).flatMap(({ pattern }) => {
      const isLost = pattern !== "." && !/[*?{]/.test(pattern) && provided(from, pattern).length === 0;
      const named = isLost ? resolvePath(folderOf(from), pattern) : undefined;
      return named ?? providedHidden(from, pattern).map(({ path }) => path);
    });
  const ofReadme = ({ path, document }: Entry): string[] =>
    document && /^readme\b/i.test(nameOf(path))
      ? [...filesIn(folderOf(path))]
          .filter((name) => TEMPLATE.test(name) && unsealed(document.body).includes(name))
          .sort(compareText)
          .map((name) => inFolder(folderOf(path), name))
      : [];
  return (entry) =>
    distinct([ofIncludes, ofProvides, ofReadme].flatMap((of) => of(entry))).filter((path) => !paths.has(path));
}

/** `parse` gives the entries of further files. The result's `whyLeftOut` knows what has been taken in. */
export async function withLoadedFiles(
  published: { entries: Entry[]; whyLeftOut: WhyLeftOut },
  tree: Tree,
  parse: (paths: string[]) => Promise<Entry[]>,
): Promise<{ entries: Entry[]; whyLeftOut: WhyLeftOut }> {
  const mayBeLoaded = (path: string): boolean => {
    const isHidden = /(?:^|\/)_/.test(path) && !IN_DRAFTS.test(path) && !path.includes("../");
    const leftOut = isHidden ? published.whyLeftOut(path) : undefined;
    return leftOut?.reason === "underscore" && leftOut.readable;
  };
  const loaded = new Map<string, Entry>();
  const lacks = new Map<string, string[]>();
  const tried = new Set<string>();
  for (let askers = published.entries; askers.length > 0;) {
    const lackedBy = lackFinder([...published.entries, ...loaded.values()], tree);
    for (const entry of askers) lacks.set(entry.path, lackedBy(entry));
    const asked = distinct(askers.flatMap(({ path }) => lacks.get(path) ?? []));
    const wanted = asked.filter((path) => !tried.has(path) && mayBeLoaded(path));
    for (const path of wanted) tried.add(path);
    const parsed = wanted.length > 0 ? await parse(wanted) : [];
    askers = parsed.filter(({ code }) => code).map((entry) => ({ ...entry, chore: "loaded" }));
    for (const entry of askers) loaded.set(entry.path, entry);
  }
  const entries = [...published.entries, ...loaded.values()].map((entry) => {
    const lacking = lacks.get(entry.path)?.filter((path) => !loaded.has(path)) ?? [];
    return lacking.length > 0 ? { ...entry, lacks: lacking } : entry;
  });
  return { entries, whyLeftOut: (path) => (loaded.has(path) ? undefined : published.whyLeftOut(path)) };
}
