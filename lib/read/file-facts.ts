// Looks up on the disk what the decision to publish needs to know about a path.

import { folderOf, inFolder, isWithin, nameOf } from "../core/paths.ts";
import type { ContentFacts, FileFacts } from "../model/publication/facts.ts";
import { originalOf } from "../parse/backups.ts";
import { timingOfCopy } from "../parse/prose/timing.ts";
import { unfitBy } from "../parse/unfit-files.ts";
import { isSymlink, peek, statOrNothing } from "./disk.ts";
import type { Sources } from "./sources.ts";

export type FactSources = {
  sources: Sources;
  /** The files that the scan listed, and the targets of the symlinks among them. */
  listed: Set<string>;
  links: Map<string, string>;
  isPage: (path: string) => boolean;
  isUntrusted: (path: string) => boolean;
  /** Facts already known about a file's contents. If it returns undefined, the file is read. */
  known: (path: string) => ContentFacts | undefined;
};

function readContents(file: string, path: string): ContentFacts {
  try {
    const bytes = peek(file);
    return { fault: unfitBy(path, bytes), timing: timingOfCopy(path, bytes) };
  } catch {
    return { fault: "unreadable" };
  }
}

/** For a path that the scan did not list. `real` is where it really lies in the source. */
function placeOf(
  sources: Sources,
  path: string,
): Pick<FileFacts, "kind" | "isBelowLink" | "fault"> & { real?: string } {
  const stats = statOrNothing(sources.fileOf(path));
  const real = stats && sources.realPathOf(path);
  if (!stats) return { kind: isSymlink(sources.fileOf(path)) ? "dangling" : "missing" };
  if (real === undefined) return { kind: "outside" };
  if (real !== path && isWithin(real, path)) return { kind: "loop" };
  return {
    kind: stats.isDirectory() ? "folder" : "file",
    isBelowLink: real !== path && real === inFolder(sources.realPathOf(folderOf(path)) ?? "", nameOf(path)),
    // Reading a pipe or a device may never end.
    ...(!stats.isDirectory() && !stats.isFile() && { fault: "unreadable" }),
    real,
  };
}

export function factsAbout(path: string, around: FactSources, followsLinks = true): FileFacts {
  const { sources, listed, links, isPage, isUntrusted, known } = around;
  const isListed = listed.has(path);
  const { real = path, ...place } = isListed
    ? { kind: "file" as const, real: links.get(path) }
    : placeOf(sources, path);
  const target = real !== path && followsLinks ? factsAbout(real, around) : undefined;
  const facts: FileFacts = { path, isListed, ...place, target };
  if (facts.kind !== "file" || facts.fault) return facts;
  const original = originalOf(path);
  return {
    ...facts,
    ...(known(path) ?? readContents(sources.fileOf(path), path)),
    ...(isUntrusted(path) && { fault: "untrusted" }),
    ...(original !== undefined && {
      original: {
        // Do not follow further, since the original may be a symlink to this very backup.
        ...factsAbout(original, around, false),
        isPage: isPage(original) || Boolean(statOrNothing(sources.fileOf(`${original}.md`))),
      },
    }),
  };
}
