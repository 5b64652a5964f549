// The files that each script's `@provides` names.

import { groupBy, lazily } from "../core/collections.ts";
import { globMatcher } from "../core/globs.ts";
import { foldPath, folderOf, nameOf, resolvePath } from "../core/paths.ts";
import type { Entry } from "../parse/entry.ts";
import type { Includes } from "./includes.ts";

type Finder<File> = (from: string, pattern: string) => File[];

/** Gives the files that a script's pattern names. Letter case is forgiven in a plain path. */
export function providedFinder<File extends { path: string }>(files: File[]): Finder<File> {
  const byPath = lazily(() => groupBy(files, ({ path }) => foldPath(path)));
  return (from, pattern) => {
    const path = resolvePath(folderOf(from), pattern);
    if (!path) return [];
    const named = byPath().get(foldPath(path));
    if (named) return [named.find((file) => file.path === path) ?? (named[0] as File)];
    // The script's own folder may have a name such as `Tools [Win]`, which is no glob.
    const wildcard = pattern.search(/[*?[{]/);
    if (wildcard === -1) return [];
    const cut = pattern.lastIndexOf("/", wildcard) + 1;
    const folder = resolvePath(folderOf(from), pattern.slice(0, cut));
    if (folder === undefined) return [];
    const prefix = folder && `${folder}/`;
    const matches = globMatcher(pattern.slice(cut));
    return files.filter((file) => file.path.startsWith(prefix) && matches(file.path.slice(prefix.length)));
  };
}

/** Maps each script's path to the files that it provides, never including itself. */
export function resolveProvided(files: Entry[]): Includes {
  const matching = providedFinder(files);
  const provided: Includes = new Map();
  for (const { path, packaging } of files) {
    const found = (packaging?.provides ?? []).flatMap(({ pattern, line }) =>
      matching(path, pattern).map((file) => ({ line, written: pattern, file })),
    );
    const others = new Map(found.filter(({ file }) => file.path !== path).map((each) => [each.file, each]));
    if (others.size > 0) provided.set(path, [...others.values()]);
  }
  return provided;
}

/** The copies that `a.lua > b.lua` installs. Such scripts often choose what to do by their own name. */
export function renamedCopies(script: Entry, find: Finder<Entry>): { file: Entry; place: string }[] {
  return (script.packaging?.provides ?? []).flatMap(({ pattern, target }) => {
    if (target === undefined) return [];
    const isFolder = /(?:^|\/)\.{0,2}$/.test(target) || pattern.includes("*");
    // Below a `**`, files keep their folders.
    const deep = pattern.includes("**") && resolvePath(folderOf(script.path), folderOf(pattern.split("*")[0] ?? ""));
    return (pattern === "." ? [script] : find(script.path, pattern)).flatMap((file) => {
      const name = deep ? file.path.slice(deep.length + 1) : nameOf(file.path);
      const place = resolvePath(folderOf(script.path), isFolder ? `${target}/${name}` : target);
      return place && place !== file.path ? [{ file, place }] : [];
    });
  });
}
