// Reads Markdown notes as snippets if `snippets` is on, and suggests the setting if it should be.

import { memoize } from "../../core/collections.ts";
import { languageTable } from "../../core/languages/mod.ts";
import { folderOf } from "../../core/paths.ts";
import { note, type Problem } from "../../core/problem.ts";
import { unsealed } from "../../core/sealed.ts";
import type { Entry } from "../entry.ts";
import { dateInPath } from "./dates.ts";
import type { Document } from "./document.ts";
import { mayBeSnippet, snippetIn } from "./snippet.ts";
import type { Cascade } from "../../settings/cascade.ts";

const SAMPLED = 40;
/** A manual's pages have code too, but they are longer. */
const LONGEST_USUAL_NOTE = 3000;

export function withSnippets(entries: Entry[], cascade: Cascade): Entry[] {
  const table = languageTable(cascade.site.languages);
  const isOn = memoize((folder: string) => cascade.at(folder).snippets === true);
  return entries.map((entry) => {
    const { document, path, bundle } = entry;
    const snippet = document && bundle === undefined && isOn(folderOf(path)) && snippetIn(document, table);
    return snippet ? { ...entry, snippet } : entry;
  });
}

/** Suggests `snippets` if it is not set and the tree is mostly short, undated notes around code. */
export function snippetsAdvice(entries: Entry[], cascade: Cascade): Problem[] {
  if ([cascade.site, ...cascade.folders.values()].some(({ snippets }) => snippets !== undefined)) return [];
  const notes = entries.flatMap(({ document }) => (document && mayBeSnippet(document) ? [document] : []));
  if (notes.length < 2 || notes.length < entries.filter(({ code }) => code).length * 3) return [];
  const step = Math.ceil(notes.length / SAMPLED);
  const sample = notes.filter((_, at) => at % step === 0);
  const table = languageTable(cascade.site.languages);
  const isUsual = (document: Document): boolean =>
    !(document.date ?? dateInPath(document.path)) &&
    unsealed(document.body).length < LONGEST_USUAL_NOTE &&
    snippetIn(document, table) !== undefined;
  if (sample.filter(isUsual).length * 3 < sample.length * 2) return [];
  const message =
    'most pages are short notes around a code block; set "snippets: true" to show them as cards, or "snippets: false"';
  return [note("snippets", "", undefined, message)];
}
