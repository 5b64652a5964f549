// Which former file names may be published: those that would be, if the file were still there.

import { memoize } from "../../../core/collections.ts";
import { folderOf, lineageOf } from "../../../core/paths.ts";
import type { WhyLeftOut } from "../../../model/publication/mod.ts";
import { filterOf, reasonAlong } from "../../../model/publication/names.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { gitIgnoreRules } from "../../../read/ignore.ts";
import type { Discretion } from "../log.ts";

export function discretionOf(
  { cascade, entries, withheld }: SiteInput,
  source: string,
  whyLeftOut: WhyLeftOut,
): Discretion {
  const published = new Set(entries.map(({ path }) => path.normalize()));
  const heldBack = new Set([...withheld].map((path) => path.normalize()));
  // git lists only the files that exist, so for the others its ignore files are read.
  const rules = {
    filter: filterOf(cascade.site),
    gitIgnores: gitIgnoreRules(source).ignores,
    skipped: new Set<string>(),
  };
  const isLeftOut = memoize((path: string) => ![undefined, "missing"].includes(whyLeftOut(path)?.reason));
  const isDraft = (folder: string): boolean => folder !== "" && cascade.folders.get(folder)?.draft === true;
  function wouldBePublished(path: string): boolean {
    const folders = lineageOf(folderOf(path)).slice(1);
    return !reasonAlong(rules, path, false) && !folders.some(isDraft) && ![...folders, path].some(isLeftOut);
  }
  return {
    mayName: memoize((path: string) => published.has(path) || wouldBePublished(path)),
    isWithheld: (path) => heldBack.has(path),
  };
}
