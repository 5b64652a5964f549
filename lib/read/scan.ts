// Lists the files that may be published, in one order on every machine.

import { type Dirent, readdirSync, statSync } from "node:fs";
import { LIMITS } from "../core/limits.ts";
import { MANIFEST_NAME } from "../core/names.ts";
import { problemsOfContent } from "../core/odd-files.ts";
import { inFolder, isWithin } from "../core/paths.ts";
import { error, type Problem, warning } from "../core/problem.ts";
import { compareText } from "../core/text.ts";
import { isOwn, reasonAgainst, type Rules } from "../model/publication/names.ts";
import { isHidden } from "../model/publication/reasons.ts";
import { isCodeInfo, isFolderSettings, isTemplateFolder } from "../parse/roles.ts";
import { fileIn, statOrNothing } from "./disk.ts";
import type { Sources } from "./sources.ts";
import type { TextLinks } from "./text-links.ts";

export type Listing = {
  files: string[];
  /** Each `_folder.yaml`, and each `_templates`. */
  settingsFiles: string[];
  templateFolders: string[];
  /** For each file reached through a symlink, its target. */
  links: Map<string, string>;
  /** The symlinks that lead to no published file. */
  deadLinks: string[];
  /** The paths left out only because of a hidden name. A folder ends in `/`. */
  hidden: string[];
  problems: Problem[];
};

type Disk = { source: string; sources: Sources; textLinks: TextLinks };

type Place = {
  folder: string;
  /** Left out itself, and entered only for what `include` names in it. */
  leftOut: boolean;
  inBundle: boolean;
};

/** A symlink may only lead to files that the scan has already accepted, so it can neither loop nor expose anything. */
function followLinks(sources: Sources, links: string[], tree: Listing): string[] {
  return links.flatMap((path) => {
    const target = statOrNothing(sources.fileOf(path)) && sources.realPathOf(path);
    const loops = target !== undefined && isWithin(target, path);
    const found = target === undefined || loops ? [] : tree.files.filter((each) => isWithin(target, each));
    if (found.length === 0) tree.deadLinks.push(path);
    for (const each of found) tree.links.set(path + each.slice(target?.length), each);
    return found.map((each) => path + each.slice(target?.length));
  });
}

/** `generatedIn` lists what another build wrote into a folder with a manifest. Those files join `rules.skipped`. */
export function scan(
  { source, sources, textLinks }: Disk,
  rules: Rules,
  generatedIn: (folder: string) => Iterable<string>,
): Listing {
  const { filter } = rules;
  const tree: Listing = {
    files: [],
    settingsFiles: [],
    templateFolders: [],
    links: new Map(),
    deadLinks: [],
    hidden: [],
    problems: [],
  };
  const links: string[] = [];

  function visit(entry: Dirent, place: Place): void {
    const path = inFolder(place.folder, entry.name);
    if (isOwn(rules, path)) return;
    if (isFolderSettings(entry.name)) return void tree.settingsFiles.push(path);
    if (isTemplateFolder(entry.name)) return void tree.templateFolders.push(path);
    const probe = entry.isDirectory() ? `${path}/` : path;
    const reason = reasonAgainst(rules, probe);
    // A multi-file resource's download would not run without its `__init__.py`.
    const isNeeded = reason === "underscore" && place.inBundle && /^__\w+__\.py$/.test(entry.name);
    const leftOut = (reason !== undefined && !isNeeded) || (place.leftOut && !filter.includes(probe));
    if (isHidden(reason) && leftOut && !place.leftOut && (entry.isDirectory() || entry.isFile()))
      tree.hidden.push(probe);
    if (entry.isDirectory()) {
      if (!leftOut || filter.reachesInto(path)) walk({ ...place, folder: path, leftOut });
    } else if (leftOut) return;
    else if (entry.isSymbolicLink() || (textLinks.size > 0 && textLinks.has(path.normalize()))) links.push(path);
    else if (entry.isFile()) {
      // A name that is not valid UTF-8 is read with U+FFFD in it and cannot be opened. `statSync` throws for it.
      if (entry.name.includes("\ufffd")) statSync(fileIn(source, path));
      tree.files.push(path);
    }
  }

  function walk(place: Place): void {
    const { folder } = place;
    if (folder.split("/").length > LIMITS.folderDepth) {
      tree.problems.push(
        error(
          "limit",
          folder,
          undefined,
          `folders nest deeper than the limit of ${LIMITS.folderDepth}; flatten or exclude them`,
        ),
      );
      return;
    }
    const entries = readdirSync(fileIn(source, folder), { withFileTypes: true }).sort((a, b) =>
      compareText(a.name, b.name),
    );
    if (entries.some((entry) => entry.name === MANIFEST_NAME))
      for (const path of generatedIn(folder)) rules.skipped.add(inFolder(folder, path));
    const inner: Place = { ...place, inBundle: place.inBundle || entries.some((entry) => isCodeInfo(entry.name)) };
    for (const entry of entries) {
      try {
        visit(entry, inner);
      } catch (thrown) {
        const path = inFolder(folder, entry.name);
        const misnamed = warning(
          "bad-name",
          path,
          undefined,
          "the name is not valid UTF-8, so this is not published; rename it",
        );
        tree.problems.push(...(entry.name.includes("\ufffd") ? [misnamed] : problemsOfContent(thrown, path)));
      }
    }
  }

  walk({ folder: "", leftOut: false, inBundle: false });
  const files = [...tree.files, ...followLinks(sources, links, tree)];
  return { ...tree, files: files.sort(compareText) };
}
