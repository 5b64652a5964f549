// Chooses a README in another format to introduce a folder that has no README.md.

import { groupBy } from "../../core/collections.ts";
import { LIMITS } from "../../core/limits.ts";
import { folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import type { Problem } from "../../core/problem.ts";
import { unsealed } from "../../core/sealed.ts";
import type { Entry, ParsedFile } from "../entry.ts";
import { readmeRank } from "./readme.ts";
import { introRank, isStatic } from "../roles.ts";

export const HIDDEN_READMES = ["README.md", "readme.md", "Readme.md"].map((name) => `.github/${name}`);

export function asNote(problem: Problem): Problem {
  return { ...problem, severity: "note" };
}

/** Of its settings only `draft` counts. */
export function standIn({ entry, conversion, problems }: ParsedFile, introduces: string): ParsedFile | undefined {
  const { path, contents, bytes, roughSize, timing, document } = entry;
  if (!document) return undefined;
  const layer = document.layer.draft ? { draft: true } : {};
  const own = {
    path,
    contents,
    bytes,
    roughSize,
    timing,
    bundle: undefined,
    introduces,
    document: { ...document, layer },
  };
  return { entry: own, conversion, problems: problems.map(asNote) };
}

/** A hand-made index.html is the folder's page already. */
export function isIntro({ path, document }: Entry): boolean {
  return document ? introRank(path) !== undefined : /^index\.html?$/i.test(nameOf(path));
}

/** The best such README of each folder that has something to list. */
export function otherReadmes(entries: Entry[]): Entry[] {
  const readmes = entries.filter(
    ({ path, code, document, bundle, contents }) =>
      readmeRank(path) !== undefined &&
      !(code ?? document ?? bundle) &&
      !isStatic(path) &&
      unsealed(contents).size <= LIMITS.textBytes,
  );
  if (readmes.length === 0) return [];
  const content = entries.filter(({ code, document }) => code ?? document).map(({ path }) => folderOf(path));
  const listing = new Set(["", ...[...new Set(content)].flatMap(lineageOf)]);
  for (const { path } of entries.filter(isIntro)) listing.delete(folderOf(path));
  return [...groupBy(readmes, ({ path }) => folderOf(path))]
    .filter(([folder]) => listing.has(folder))
    .flatMap(([, group]) => group.sort((a, b) => (readmeRank(a.path) ?? 0) - (readmeRank(b.path) ?? 0)).slice(0, 1));
}
