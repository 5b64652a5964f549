// Reads the `.gitignore` files, for where git cannot be asked.

import { lstatSync } from "node:fs";
import ignore, { type Ignore } from "ignore";
import { memoize } from "../core/collections.ts";
import { folderOf, inFolder } from "../core/paths.ts";
import { fileIn, readText } from "./disk.ts";
import { checkoutRoot, readGitFile, repositoryPrefix } from "./git.ts";

/** One file of patterns, and the folder that they start from. */
type GitIgnore = { rules: Ignore; folder: string };

function rulesOf(patterns: string): Ignore {
  // Case counts on every system, so that one tree gives one site.
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns.normalize());
}

/** The deepest `.gitignore` with a matching pattern decides. */
function isIgnoredBy(files: GitIgnore[], path: string): boolean {
  const verdicts = files.map(({ rules, folder }) =>
    rules.test(path.slice(folder === "" ? 0 : folder.length + 1).normalize()),
  );
  return verdicts.findLast((verdict) => verdict.ignored || verdict.unignored)?.ignored ?? false;
}

/** Our own reading of the ignore files from the checkout's root down. A folder's path ends in `/`. */
export function gitIgnoreRules(source: string): { ignores: (path: string) => boolean; ignoresSource: boolean } {
  const root = checkoutRoot(source);
  const prefix = repositoryPrefix(source);
  const filesDownTo = memoize((folder: string): GitIgnore[] => {
    const file = fileIn(root ?? source, inFolder(folder, ".gitignore"));
    const own = lstatSync(file, { throwIfNoEntry: false })?.isFile() ? [readText(file)] : [];
    const texts = folder === "" && root ? [readGitFile(root, "info/exclude"), ...own] : own;
    return [
      ...(folder ? filesDownTo(folderOf(folder)) : []),
      ...texts.map((text) => ({ rules: rulesOf(text), folder })),
    ];
  });
  const ignoresSource = prefix !== "" && isIgnoredBy(filesDownTo(folderOf(prefix)), `${prefix}/`);
  // If the user names an ignored folder as the source, they want it built, so the rules above it do not count.
  const skipped = ignoresSource ? filesDownTo(folderOf(prefix)).length : 0;
  const filesFor = (path: string): GitIgnore[] => filesDownTo(folderOf(path.replace(/\/$/, ""))).slice(skipped);
  return { ignoresSource, ignores: (path) => isIgnoredBy(filesFor(inFolder(prefix, path)), inFolder(prefix, path)) };
}
