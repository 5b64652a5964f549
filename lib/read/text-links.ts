// Symlinks that git has checked out as text files holding the target, as Git for Windows does by default.

import { lstatSync, readFileSync } from "node:fs";
import { folderOf, lineageOf, resolvePath } from "../core/paths.ts";
import { note, type Problem } from "../core/problem.ts";
import { fileIn } from "./disk.ts";
import type { Repository } from "./git-files.ts";

/** The target as written, by the link's path in NFC. */
export type TextLinks = Map<string, string>;

const LONGEST_TARGET = 4096;
const MOST_HOPS = 40;

/** The link's target. Undefined for a real symlink, and for a file of several lines that has replaced the link. */
function targetIn(file: string): string | undefined {
  try {
    const stats = lstatSync(file);
    const text = stats.isFile() && stats.size <= LONGEST_TARGET ? readFileSync(file, "utf8") : "";
    return /^[^\0\n]+$/.test(text) ? text : undefined;
  } catch {
    // It has been deleted, or the scan reports it.
    return undefined;
  }
}

export function readTextLinks(source: string, repositories: Repository[]): TextLinks {
  const links: TextLinks = new Map();
  for (const path of repositories.flatMap(({ symlinks }) => symlinks)) {
    const target = targetIn(fileIn(source, path));
    if (target !== undefined) links.set(path.normalize(), target);
  }
  return links;
}

/** One note for all, if a published file is reached through any. `followed` are the symlinks that the scan found. */
export function textLinksNote(followed: Map<string, string>, links: TextLinks): Problem[] {
  const first = [...followed.keys()].find((path) => pastTextLinks(links, path) !== path);
  const cure = 'to get real ones, run "git config core.symlinks true" and check them out again';
  const message = `git has checked out symlinks such as this as text files, which are followed all the same; ${cure}`;
  return first === undefined ? [] : [note("checkout", first, undefined, message)];
}

/** The path with each such link in it replaced. Undefined if it leaves the source, or goes round in a circle. */
export function pastTextLinks(links: TextLinks, path: string, hops = 0): string | undefined {
  const link = links.size > 0 ? lineageOf(path).find((step) => links.has(step.normalize())) : undefined;
  if (link === undefined) return path;
  const target = links.get(link.normalize()) ?? "";
  const isAbsolute = /^(?:\/|[a-z]:)/i.test(target);
  const next = isAbsolute ? undefined : resolvePath(folderOf(link), target + path.slice(link.length));
  return next === undefined || hops === MOST_HOPS ? undefined : pastTextLinks(links, next, hops + 1);
}
