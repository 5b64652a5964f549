// Sorts the documents into introductions and pages.

import { groupBy } from "../core/collections.ts";
import { folderOf, isWithinAny, lineageOf, nameOf } from "../core/paths.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Entry } from "../parse/entry.ts";
import { introRank } from "../parse/roles.ts";
import type { Cascade } from "../settings/cascade.ts";
import { pageOf } from "./page.ts";
import type { Page } from "./types.ts";

export type Documents = {
  /** By folder. */
  intros: Map<string, Document>;
  pages: Page[];
  /** Whether a file is in a folder that `category: false` takes out of the index. */
  isUnindexed(path: string): boolean;
};

export function bestIntro(documents: Document[]): Document | undefined {
  const candidates = documents.filter(({ path }) => introRank(path) !== undefined);
  return candidates.sort((a, b) => (introRank(a.path) ?? 0) - (introRank(b.path) ?? 0))[0];
}

function inAnyOf(folders: Set<string>): (path: string) => boolean {
  return (path) => isWithinAny(folders, folderOf(path));
}

/** Whether something already provides the home page: an index.html, an introduction (even a draft) or a permalink. */
function isHomeTaken(entries: Entry[], pages: Page[], withheld: Set<string>): boolean {
  const isRootIntro = (path: string): boolean => folderOf(path) === "" && introRank(path) !== undefined;
  const isHome = ({ path, settings }: Page): boolean =>
    isRootIntro(path) || /^\/*(?:index\.html)?$/.test(settings.permalink ?? "-");
  return (
    entries.some(({ path }) => /^index\.html?$/i.test(path)) || pages.some(isHome) || [...withheld].some(isRootIntro)
  );
}

/** With no README of its own, the root shows that of `.github/` or `docs/`, which keeps its own page too. */
function borrowedIntro(intros: Map<string, Document>): Document | undefined {
  const readme = [".github", "docs"]
    .map((folder) => intros.get(folder))
    .find((intro) => intro && /^readme/i.test(nameOf(intro.path)));
  // Its settings are meant for its own folder.
  return readme && { ...readme, layer: {}, isBorrowed: true };
}

export function sortDocuments(entries: Entry[], cascade: Cascade, withheld: Set<string>): Documents {
  const published = entries
    .flatMap(({ document, bundle, introduces }) => (document && (bundle ?? introduces) === undefined ? [document] : []))
    .map((document) => pageOf(document, cascade.at(folderOf(document.path), document.layer)));

  const contentBelow = new Map<string, number>();
  for (const { path } of [...published, ...entries.filter((entry) => entry.code)]) {
    for (const folder of lineageOf(folderOf(path))) contentBelow.set(folder, (contentBelow.get(folder) ?? 0) + 1);
  }

  const intros = new Map<string, Document>();
  const unindexed = new Set<string>();
  for (const [folder, pages] of groupBy(published, (page) => page.category)) {
    const intro = bestIntro(pages.map((page) => page.document));
    if (!intro) continue;
    // A dated index.md alone with its images is one post, as in Hugo.
    const isPost = /^index\./.test(nameOf(intro.path)) && contentBelow.get(folder) === 1 && pages[0]?.date;
    if (folder !== "" && !intro.category) unindexed.add(folder);
    else if (folder === "" || !isPost) intros.set(folder, intro);
  }
  for (const { document, introduces: folder } of entries) {
    if (!document || folder === undefined || (folder !== "" && !contentBelow.has(folder))) continue;
    if (folder !== "" || !isHomeTaken(entries, published, withheld)) intros.set(folder, document);
  }
  const isUnindexed = inAnyOf(unindexed);
  for (const [folder, intro] of intros) if (isUnindexed(intro.path)) intros.delete(folder);

  const borrowed = intros.has("") ? undefined : borrowedIntro(intros);
  if (borrowed && !isHomeTaken(entries, published, withheld)) intros.set("", borrowed);

  return {
    intros,
    pages: published
      .filter((page) => intros.get(page.category) !== page.document)
      .map((page) => (isUnindexed(page.path) ? { ...page, listed: false } : page)),
    isUnindexed,
  };
}
