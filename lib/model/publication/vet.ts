// Removes settings that a folder or a page is not allowed to make.

import { extensionOf, folderOf } from "../../core/paths.ts";
import { note, type Problem, warning } from "../../core/problem.ts";
import type { Reasons } from "./mod.ts";
import { isHidden, type Reason } from "./reasons.ts";
import type { Entry } from "../../parse/entry.ts";
import { type Cascade, stacked } from "../../settings/cascade.ts";
import { withoutWeakening } from "../../settings/contributed-check.ts";
import { type CheckedLayer, filesNamedBy } from "../../settings/layer.ts";
import type { Layer, Settings } from "../../settings/schema.ts";
import { isTrusted, keysNeedingTrust, TRUST_ADVICE } from "../../settings/trust.ts";

/** `path` is the file that holds the layer. Returns the same object if nothing was removed. */
export type Vet = (layer: Layer, path: string) => CheckedLayer;

export function withoutUntrusted(layer: Layer, path: string, site: Settings): CheckedLayer {
  const keys = isTrusted(site, path) ? [] : keysNeedingTrust(layer);
  if (keys.length === 0) return { layer, problems: [] };
  const message = (key: string): string => `"${key}" is not used, as this file is not trusted; ${TRUST_ADVICE}`;
  return {
    layer: Object.fromEntries(Object.entries(layer).filter(([key]) => !keys.includes(key))),
    problems: keys.map((key) => warning("untrusted", path, undefined, message(key))),
  };
}

/** For a `_folder.yaml`. `inherited` are the settings that hold in its folder without it. */
export function withoutUntrustedInFolder(given: Layer, path: string, inherited: Settings): CheckedLayer {
  const { layer, problems } = withoutUntrusted(given, path, inherited);
  if (!layer.check || isTrusted(inherited, path)) return { layer, problems };
  const { check, refused } = withoutWeakening(inherited.check, stacked(inherited, layer).check);
  const message = (key: string): string =>
    `"check.${key}" cannot weaken the rules, as this file is not trusted; ${TRUST_ADVICE}`;
  return {
    layer: { ...layer, check },
    problems: [...problems, ...refused.map((key) => note("untrusted", path, undefined, message(key)))],
  };
}

function withoutFiles(layer: Layer, files: string[]): Layer {
  const isKept = (value: unknown): boolean => !files.some((file) => file === value);
  const kept = Object.entries(layer).filter(([, value]) => isKept(value));
  return Object.fromEntries(kept.map(([key, value]) => [key, Array.isArray(value) ? value.filter(isKept) : value]));
}

/** Reading such a file is an error, with a message of its own. */
const UNREADABLE: Reason[] = ["missing", "outside", "loop", "dangling", "unreadable"];

/**
 * Whether an excluded file may still be used where a setting names it. A filter or a citation style may, as it is never
 * shown. Styles, scripts and bibliographies are shown, so only a trusted file may name them.
 */
function isUsedThoughExcluded(file: string, layer: Layer, trusted: boolean): boolean {
  if (layer.filters?.includes(file) || layer.csl === file) return true;
  return trusted && (["css", "js", "mjs"].includes(extensionOf(file)) || Boolean(layer.bibliography?.includes(file)));
}

/**
 * Removes references to stylesheets, bibliographies and other files that are left out, unless only their hidden name is
 * the reason.
 */
export function withoutLeftOut(layer: Layer, path: string, site: Settings, reasons: Reasons): CheckedLayer {
  const refused = filesNamedBy(layer).flatMap((file) => {
    // A file that codeshelf.yaml names is meant to be published, such as a git-ignored stylesheet that a command
    // generates.
    const found = filesNamedBy(site).includes(file) ? undefined : reasons.get(file);
    if (!found || isHidden(found.reason) || UNREADABLE.includes(found.reason)) return [];
    if (found.reason === "excluded" && isUsedThoughExcluded(file, layer, isTrusted(site, path))) return [];
    // `_templates/` is a fitting place for a stylesheet.
    const isTheme = found.reason === "settings" && /(?:^|\/)_templates\//i.test(file);
    return isTheme ? [] : [{ file, ...found }];
  });
  if (refused.length === 0) return { layer, problems: [] };
  const problems = refused.map(({ file, reason, cause, remedy }) => {
    const report = reason === "draft" || reason === "future" ? note : warning;
    return report("ignored-file", path, undefined, `${file} is not used, as ${cause}; ${remedy}`);
  });
  const files = refused.map(({ file }) => file);
  return { layer: withoutFiles(layer, files), problems };
}

export function vetEntries(entries: Entry[], vet: Vet): { entries: Entry[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const vetted = entries.map((entry) => {
    const { document, path } = entry;
    if (!document) return entry;
    const { layer, problems: found } = vet(document.layer, path);
    problems.push(...found);
    return layer === document.layer ? entry : { ...entry, document: { ...document, layer } };
  });
  return { entries: vetted, problems };
}

/** `files` are the `_folder.yaml` files. A folder that is itself left out gets no messages. */
export function vetFolders(
  cascade: Cascade,
  files: string[],
  vet: Vet,
  reasons: Reasons,
): { cascade: Cascade; problems: Problem[] } {
  const folders = new Map(cascade.folders);
  const problems = files.flatMap((path) => {
    const folder = folderOf(path);
    const vetted = vet(folders.get(folder) ?? {}, path);
    folders.set(folder, vetted.layer);
    return vetted.problems.length > 0 && reasons.has(folder) ? [] : vetted.problems;
  });
  return { cascade: cascade.withFolders(folders), problems };
}

export function trustedTemplates(settings: Settings, folders: string[]): { folders: string[]; problems: Problem[] } {
  const isKept = (folder: string): boolean => isTrusted(settings, `${folder}/`);
  const message = `not used: this folder may put scripts on the site; ${TRUST_ADVICE}`;
  return {
    folders: folders.filter(isKept),
    problems: folders
      .filter((folder) => !isKept(folder))
      .map((folder) => warning("untrusted", folder, undefined, message)),
  };
}
