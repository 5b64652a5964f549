// The one decision on whether a path is published, and why not. The later stages see only what it lets through.

import { folderOf } from "../../core/paths.ts";
import type { FileFacts } from "./facts.ts";
import { isNamed, reasonAlong, type Rules } from "./names.ts";
import { gravest, isHidden, isSecret, type LeftOut, leftOut, type Reason } from "./reasons.ts";
import type { Waiting } from "./waiting.ts";

/** Undefined for a path that is published. Paths are relative to the source, in normal form. */
export type WhyLeftOut = (path: string) => LeftOut | undefined;

/** Precomputed answers of `WhyLeftOut`. That may read the disk, so pure stages get this map instead. */
export type Reasons = Map<string, LeftOut>;

function reasonInNames({ path, kind, isListed, isBelowLink }: FileFacts, rules: Rules): Reason | undefined {
  if (isListed) return undefined;
  // git knows nothing below a link to a folder, so it is asked only about the target.
  const asked = isBelowLink ? { ...rules, gitIgnores: () => false } : rules;
  const reason = reasonAlong(asked, path, kind === "folder");
  // A pattern such as `*.log` in `include` does not open a folder that is left out.
  return reason ?? (kind === "file" ? reasonAlong(asked, folderOf(path), true) : undefined);
}

/** A backup of a page may hold a draft, and a backup of a private file is private too. */
function isPrivateCopy({ path, original }: FileFacts, rules: Rules, waiting?: Waiting): boolean {
  if (!original || isNamed(rules, path)) return false;
  const reason = decide(original, rules, waiting)?.reason;
  return original.isPage || (reason !== undefined && reason !== "missing" && !isHidden(reason));
}

/** Undefined for a path that is published. Without `waiting`, drafts and future posts are published too. */
export function decide(file: FileFacts, rules: Rules, waiting?: Waiting): LeftOut | undefined {
  const { kind, target, fault, isListed } = file;
  if (kind !== "file" && kind !== "folder") return leftOut(kind);
  const inNames = reasonInNames(file, rules);
  const ofTarget = target && decide(target, rules, waiting);
  const found = gravest([
    inNames && leftOut(inNames),
    ofTarget && { ...ofTarget, cause: `it is a link to ${target.path} (${ofTarget.cause})` },
    fault && !(isSecret(fault) && rules.filter.includesItself(file.path)) ? leftOut(fault) : undefined,
    isPrivateCopy(file, rules, waiting) ? leftOut("backup") : undefined,
    waiting?.(file),
  ]);
  if (found) return { ...found, readable: kind === "file" && isHidden(found.reason) };
  return kind === "file" && !isListed ? leftOut("unreadable") : undefined;
}
