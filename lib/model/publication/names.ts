// The rules that keep a path out of the site by its name alone. A "probe" is a path with a trailing `/` if it is a
// folder, as gitignore patterns need.

import { folderOf, lineageOf, nameOf } from "../../core/paths.ts";
import { matcherOf } from "../../core/patterns.ts";
import { isEditorFile } from "../../parse/backups.ts";
import { isFolderSettings, isTemplateFolder } from "../../parse/roles.ts";
import type { Settings } from "../../settings/schema.ts";
import { gravest, leftOut, type Reason } from "./reasons.ts";

export type Filter = {
  excludes(probe: string): boolean;
  includes(probe: string): boolean;
  /** Whether one pattern of `include` names this file itself, and not just a folder that holds it. */
  includesItself(path: string): boolean;
  /** Whether `include` names something below a folder that is left out. */
  reachesInto(folder: string): boolean;
};

export type Rules = {
  filter: Filter;
  gitIgnores: (probe: string) => boolean;
  /** Files and folders that are ours, such as the output. */
  skipped: Set<string>;
};

export function filterOf({ include, exclude }: Pick<Settings, "include" | "exclude">): Filter {
  const includes = matcherOf(include);
  const eachInclude = include.map((pattern) => matcherOf([pattern]));
  return {
    excludes: matcherOf(exclude),
    includes,
    includesItself: (path) =>
      includes(path) && eachInclude.some((fits) => fits(path) && !(path.includes("/") && fits(`${folderOf(path)}/`))),
    reachesInto: (folder) =>
      include.some((pattern) =>
        pattern
          .normalize()
          .replace(/^\.?\//, "")
          .startsWith(`${folder.normalize()}/`),
      ),
  };
}

export function isOwn({ skipped }: Rules, path: string): boolean {
  return skipped.has(path) || /^(?:\.git$|\.codeshelf-)/i.test(nameOf(path));
}

/** Including a folder does not bring back the hidden files inside it. */
export function isNamed({ filter }: Rules, probe: string): boolean {
  const folder = folderOf(probe.replace(/\/$/, ""));
  return filter.includes(probe) && (folder === "" || !filter.includes(`${folder}/`));
}

function hiddenBy(name: string): Reason | undefined {
  if (name.startsWith(".")) return "dot";
  if (name === "node_modules") return "packages";
  return name.startsWith("_") && !/^_index\.\w+$/i.test(name) ? "underscore" : undefined;
}

/** Why the last part of a path is left out, if it is. The most serious reasons are tried first. */
export function reasonAgainst(rules: Rules, probe: string): Reason | undefined {
  const path = probe.replace(/\/$/, "");
  if (isOwn(rules, path)) return "own";
  if (isNamed(rules, probe)) return undefined;
  if (rules.gitIgnores(probe) && !rules.filter.includes(probe)) return "ignored";
  if (rules.filter.excludes(probe)) return "excluded";
  if (path === probe && isEditorFile(path)) return "backup";
  return hiddenBy(nameOf(path));
}

/** Why any part of a path is left out, if one is. */
export function reasonAlong(rules: Rules, path: string, isFolder: boolean): Reason | undefined {
  const steps = lineageOf(path).slice(1);
  if (steps.some((step) => isOwn(rules, step))) return "own";
  if (steps.map(nameOf).some((name) => isFolderSettings(name) || isTemplateFolder(name))) return "settings";
  const probes = steps.map((step) => (step === path && !isFolder ? step : `${step}/`));
  // A path that `include` names is published even if a folder above it is left out.
  const reasons = probes
    .slice(probes.findLastIndex((probe) => isNamed(rules, probe)) + 1)
    .map((probe) => reasonAgainst(rules, probe));
  return gravest(reasons.map((reason) => reason && leftOut(reason)))?.reason;
}
