// The files that each script's `@provides` names.

import { groupBy, lazily } from "../core/collections.ts";
import { globMatcher } from "../core/globs.ts";
import { foldPath, folderOf, resolvePath } from "../core/paths.ts";
import type { Entry } from "../parse/entry.ts";
import type { Includes } from "./includes.ts";

/** By the path of the script, which is never among its own. Letter case is forgiven in a plain path. */
export function resolveProvided(files: Entry[]): Includes {
  const byPath = lazily(() => groupBy(files, ({ path }) => foldPath(path)));
  const matching = (from: string, pattern: string): Entry[] => {
    const path = resolvePath(folderOf(from), pattern);
    if (!path) return [];
    const named = byPath().get(foldPath(path));
    if (named) return [named.find((file) => file.path === path) ?? (named[0] as Entry)];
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
