// Looks up on the disk what the decision to publish needs to know about a path.

import { folderOf, inFolder, isWithin, nameOf } from "../core/paths.ts";
import type { ContentFacts, FileFacts } from "../model/publication/facts.ts";
import { originalOf } from "../parse/backups.ts";
import { timingOfCopy } from "../parse/prose/timing.ts";
import { unfitBy } from "../parse/unfit-files.ts";
import { fileIn, pathInside, peek, realPath, statOrNothing } from "./disk.ts";

export type FactSources = {
  source: string;
  /** The files that the scan listed, and the targets of the symlinks among them. */
  listed: Set<string>;
  links: Map<string, string>;
  isPage: (path: string) => boolean;
  isUntrusted: (path: string) => boolean;
  /** What is known of a file's contents. A file for which this gives nothing is read. */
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
function placeOf(source: string, path: string): Pick<FileFacts, "kind" | "isBelowLink" | "fault"> & { real?: string } {
  const realOf = (each: string): string | undefined => pathInside(source, realPath(fileIn(source, each)));
  const stats = statOrNothing(fileIn(source, path));
  const real = stats && realOf(path);
  if (!stats || real === undefined) return { kind: stats ? "outside" : "missing" };
  if (real !== path && isWithin(real, path)) return { kind: "loop" };
  return {
    kind: stats.isDirectory() ? "folder" : "file",
    isBelowLink: real !== path && real === inFolder(realOf(folderOf(path)) ?? "", nameOf(path)),
    // Reading a pipe or a device may never end.
    ...(!stats.isDirectory() && !stats.isFile() && { fault: "unreadable" }),
    real,
  };
}

export function factsAbout(path: string, sources: FactSources, followsLinks = true): FileFacts {
  const { source, listed, links, isPage, isUntrusted, known } = sources;
  const isListed = listed.has(path);
  const { real = path, ...place } = isListed ? { kind: "file" as const, real: links.get(path) } : placeOf(source, path);
  const target = real !== path && followsLinks ? factsAbout(real, sources) : undefined;
  const facts: FileFacts = { path, isListed, ...place, target };
  if (facts.kind !== "file" || facts.fault) return facts;
  const original = originalOf(path);
  return {
    ...facts,
    ...(known(path) ?? readContents(fileIn(source, path), path)),
    ...(isUntrusted(path) && { fault: "untrusted" }),
    ...(original !== undefined && {
      original: {
        // The original may be a link to this very copy.
        ...factsAbout(original, sources, false),
        isPage: isPage(original) || Boolean(statOrNothing(fileIn(source, `${original}.md`))),
      },
    }),
  };
}
