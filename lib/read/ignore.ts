// Which names stay out of the site.

import { lstatSync } from "node:fs";
import { join } from "node:path";
import ignore, { type Ignore } from "ignore";
import { folderOf, lineageOf, nameOf } from "../core/paths.ts";
import type { Settings } from "../settings/schema.ts";
import { folderAboveWith, pathInside, readText } from "./disk.ts";

/** One `.gitignore`, with the way from a source path to a path relative to it. */
export type GitIgnore = { rules: Ignore; localPath(path: string): string };

function rulesOf(patterns: string | string[]): Ignore {
  // Case counts on every system, so that one tree gives one site.
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}

export function readGitIgnore(folder: string, localPath: (path: string) => string): GitIgnore[] {
  const file = join(folder, ".gitignore");
  return lstatSync(file, { throwIfNoEntry: false })?.isFile() ? [{ rules: rulesOf(readText(file)), localPath }] : [];
}

/** The deepest file with an opinion decides. A folder's path ends in `/`. */
export function isGitIgnored(path: string, files: GitIgnore[]): boolean {
  const verdicts = files.map(({ rules, localPath }) => rules.test(localPath(path)));
  return verdicts.findLast((verdict) => verdict.ignored || verdict.unignored)?.ignored ?? false;
}

/** The `.gitignore` files between the checkout's root and a source that is a folder in it. */
export function gitIgnoresAbove(source: string): GitIgnore[] {
  const root = folderAboveWith(source, ".git");
  const prefix = root && pathInside(root, source);
  if (!root || !prefix) return [];
  const files = lineageOf(folderOf(prefix)).flatMap((folder) =>
    readGitIgnore(join(root, folder), (path) => `${prefix.slice(folder === "" ? 0 : folder.length + 1)}/${path}`),
  );
  // Whoever names an ignored folder as the source means to build it.
  return isGitIgnored("", files) ? [] : files;
}

export type Filter = {
  excludes(path: string): boolean;
  includes(path: string): boolean;
  /** Whether `include` names something below a folder that is left out. */
  reachesInto(folder: string): boolean;
};

export function filterOf({ include, exclude }: Pick<Settings, "include" | "exclude">): Filter {
  // In `exclude`, `Tooltip[Win].pbi` is far more often a name than a character class.
  const matcher = (patterns: string[]): ((path: string) => boolean) => {
    const plain = patterns.map((pattern) => pattern.replace(/^\.\//, "/"));
    const rules = rulesOf(plain.flatMap((pattern) => [pattern, pattern.replace(/(?<!\\)[[\]]/g, "\\$&")]));
    return (path) => patterns.length > 0 && rules.ignores(path);
  };
  return {
    excludes: matcher(exclude),
    includes: matcher(include),
    reachesInto: (folder) => include.some((pattern) => pattern.replace(/^\.?\//, "").startsWith(`${folder}/`)),
  };
}

export function isHiddenName(path: string): boolean {
  const name = nameOf(path);
  return (/^[._]/.test(name) && !/^_index\.\w+$/i.test(name)) || name === "node_modules";
}
