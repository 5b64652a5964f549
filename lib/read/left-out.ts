// Why a path is not among the site's files, and whether it may be read all the same.

import { folderOf, lineageOf, nameOf } from "../core/paths.ts";
import { isEditorFile, originalOf } from "../parse/backups.ts";
import { fileIn, pathInside, realPath, statOrNothing } from "./disk.ts";
import { type Filter, isHiddenName } from "./ignore.ts";

export type Reason = "missing" | "outside" | "own" | "ignored" | "excluded" | "backup" | "hidden";

export type LeftOut = {
  reason: Reason;
  /** True only for a plain file that nothing but a `.` or `_` in its path keeps out. */
  readable: boolean;
  /** Ends a sentence such as "this is left out, as ...". */
  cause: string;
};

const CAUSES: Record<Reason, string> = {
  missing: "it does not exist",
  outside: "it lies outside the source",
  own: "it is git's or codeshelf's own",
  ignored: "git ignores it",
  excluded: '"exclude" names it',
  backup: "it is a backup copy",
  hidden: 'a name in its path starts with "." or "_"',
};

export const BACKUP: LeftOut = { reason: "backup", readable: false, cause: CAUSES.backup };

export type Rules = {
  source: string;
  filter: Filter;
  /** A folder's path ends in `/`. */
  gitIgnores: (path: string) => boolean;
  /** Files and folders that are ours, such as the output. */
  skipped: Set<string>;
};

export function isOwn({ skipped }: Rules, path: string): boolean {
  return skipped.has(path) || /^(?:\.git$|\.codeshelf-)/i.test(nameOf(path));
}

/** Including a folder does not bring back the hidden files inside it. */
function isNamed({ filter }: Rules, probe: string): boolean {
  const folder = folderOf(probe.replace(/\/$/, ""));
  return filter.includes(probe) && (folder === "" || !filter.includes(`${folder}/`));
}

/** Judges one step of a path, the gravest reason first. A folder's `probe` ends in `/`. */
export function reasonAgainst(rules: Rules, probe: string): Reason | undefined {
  const path = probe.replace(/\/$/, "");
  if (isOwn(rules, path)) return "own";
  if (isNamed(rules, probe)) return undefined;
  if (rules.gitIgnores(probe) && !rules.filter.includes(probe)) return "ignored";
  if (rules.filter.excludes(probe)) return "excluded";
  if (path === probe && isEditorFile(path)) return "backup";
  return isHiddenName(path) ? "hidden" : undefined;
}

function reasonAlong(rules: Rules, path: string, isFolder: boolean): Reason | undefined {
  const steps = lineageOf(path).slice(1);
  if (steps.some((step) => isOwn(rules, step))) return "own";
  const probes = steps.map((step) => (step === path && !isFolder ? step : `${step}/`));
  // What `include` names is let in, whatever is said of the folders above it.
  const reasons = probes
    .slice(probes.findLastIndex((probe) => isNamed(rules, probe)) + 1)
    .map((probe) => reasonAgainst(rules, probe));
  return reasons.find((reason) => reason && reason !== "hidden") ?? reasons.find(Boolean);
}

/** `path` is relative to the source, in normal form. Undefined when no rule keeps it out. A link counts as its target too. */
export function whyLeftOut(rules: Rules, path: string): LeftOut | undefined {
  const file = fileIn(rules.source, path);
  const stats = statOrNothing(file);
  const real = stats && pathInside(rules.source, realPath(file));
  const reasons: (Reason | undefined)[] =
    !stats || real === undefined
      ? [stats ? "outside" : "missing"]
      : [reasonAlong(rules, real, stats.isDirectory()), real === path ? undefined : reasonAlongLink(rules, path)];
  const reason = reasons.find((each) => each && each !== "hidden") ?? reasons.find(Boolean);
  return reason && { reason, readable: reason === "hidden" && stats?.isFile() === true, cause: CAUSES[reason] };
}

/** git knows nothing below a link to a folder, so it is asked only about the target. */
function reasonAlongLink(rules: Rules, path: string): Reason | undefined {
  return reasonAlong({ ...rules, gitIgnores: () => false }, path, false);
}

/** A copy of a page may hold a draft, and a copy of a file that is left out is as private as that. */
export function isPrivateCopy(rules: Rules, path: string, isPage: (path: string) => boolean): boolean {
  const original = originalOf(path);
  if (original === undefined || isNamed(rules, path)) return false;
  if (isPage(original) || statOrNothing(fileIn(rules.source, `${original}.md`))) return true;
  return ["ignored", "excluded", "own"].includes(whyLeftOut(rules, original)?.reason ?? "");
}
