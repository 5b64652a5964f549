// Which files git ignores. In a checkout git is asked; elsewhere the `.gitignore` files decide.

import { lstatSync, readdirSync } from "node:fs";
import { groupBy, lazily } from "../core/collections.ts";
import { foldPath, folderOf, inFolder, isWithin } from "../core/paths.ts";
import { note, type Problem } from "../core/problem.ts";
import { fileIn, statOrNothing } from "./disk.ts";
import { askGit, checkoutRoot, repositoryPrefix } from "./git.ts";
import { gitIgnoreRules } from "./ignore.ts";

/** The checkout that holds the source, a submodule, or a clone that lies in the source. */
export type Repository = {
  /** Its folder, relative to the source. */
  folder: string;
  /** The files that are tracked or not ignored, and the folders above them with a final `/`. Source paths, in NFC. */
  listed: Set<string>;
  tracked: Set<string>;
  /** The commit of each submodule, by its folder. */
  submodules: Map<string, string>;
  /** The files that git has as symlinks, whatever they are on the disk. */
  symlinks: string[];
};

export type GitFiles = {
  /** The repositories that git could list, the outermost first. */
  repositories: Repository[];
  /** A folder's path ends in `/`. */
  ignores: (path: string) => boolean;
  problems: Problem[];
};

type Found = { repositories: Repository[]; unanswered: string[]; problems: Problem[] };

const LIST = ["ls-files", "-z", "-t", "--stage", "--cached", "--others", "--exclude-standard"];
const SUBMODULE_MODE = "160000";
const SYMLINK_MODE = "120000";

/** A line is `? path`, or `H mode hash stage<tab>path`. */
function parseListing(folder: string, output: string): { repository: Repository; nested: string[] } {
  const repository: Repository = { folder, listed: new Set(), tracked: new Set(), submodules: new Map(), symlinks: [] };
  const nested: string[] = [];
  for (const line of output.split("\0").slice(0, -1)) {
    const isTracked = !line.startsWith("?");
    const written = inFolder(folder, line.slice(isTracked ? line.indexOf("\t") + 1 : 2));
    const [, mode, hash = ""] = isTracked ? line.split(" ", 3) : [];
    if (mode === SUBMODULE_MODE) repository.submodules.set(written, hash);
    if (mode === SYMLINK_MODE) repository.symlinks.push(written);
    const isNested = written.endsWith("/") || mode === SUBMODULE_MODE;
    if (isNested) nested.push(written.replace(/\/$/, ""));
    const path = written.normalize();
    repository.listed.add(isNested ? path.replace(/\/?$/, "/") : path);
    if (isTracked) repository.tracked.add(path);
    for (let above = folderOf(path); above && !repository.listed.has(`${above}/`); above = folderOf(above))
      repository.listed.add(`${above}/`);
  }
  return { repository, nested };
}

function isEmptyFolder(folder: string): boolean {
  try {
    return readdirSync(folder).length === 0;
  } catch {
    // The scan reports a folder that cannot be read.
    return false;
  }
}

/** Only a note, since many sites do not need their submodules. */
function emptySubmodule(folder: string): Problem {
  const cure =
    'run "git submodule update --init --recursive", and in a GitHub workflow check out with "submodules: recursive"';
  return note("checkout", folder, undefined, `this submodule is empty, so nothing of it is published; ${cure}`);
}

async function listFrom(source: string, folder: string, isWanted: (folder: string) => boolean): Promise<Found> {
  const { output, failure } = await askGit(fileIn(source, folder), LIST);
  if (output === undefined) {
    const message = `files have no dates, and only .gitignore and .git/info/exclude keep them out, as ${failure}`;
    return { repositories: [], unanswered: [folder], problems: [note("git", folder, undefined, message)] };
  }
  const { repository, nested } = parseListing(folder, output);
  const canAsk = (each: string): boolean => isWanted(each) && Boolean(statOrNothing(fileIn(source, `${each}/.git`)));
  const inner = await Promise.all(nested.filter(canAsk).map((each) => listFrom(source, each, isWanted)));
  const empty = [...repository.submodules.keys()].filter(
    (each) => isWanted(each) && isEmptyFolder(fileIn(source, each)),
  );
  return {
    repositories: [repository, ...inner.flatMap((each) => each.repositories)],
    unanswered: [...nested.filter((each) => !canAsk(each)), ...inner.flatMap((each) => each.unanswered)],
    problems: [...empty.map(emptySubmodule), ...inner.flatMap((each) => each.problems)],
  };
}

export function repositoryOf(repositories: Repository[], path: string): Repository | undefined {
  return repositories.findLast(({ folder }) => isWithin(folder.normalize(), path));
}

/** On a case-insensitive disk, git may track a file in a different letter case than the disk shows. */
function otherSpellings(source: string, repositories: Repository[]): (path: string) => boolean {
  const spellings = lazily(() =>
    groupBy(
      repositories.flatMap(({ listed }) => [...listed]),
      foldPath,
    ),
  );
  const identity = (path: string): bigint | undefined =>
    lstatSync(fileIn(source, path), { bigint: true, throwIfNoEntry: false })?.ino;
  return (path) =>
    spellings()
      .get(foldPath(path))
      ?.some((other) => identity(other) === identity(path)) ?? false;
}

/** `isWanted` avoids running git in a submodule that is left out anyway. */
export async function readGitFiles(source: string, isWanted: (folder: string) => boolean): Promise<GitFiles> {
  const rules = gitIgnoreRules(source);
  if (checkoutRoot(source) === undefined) return { repositories: [], ignores: rules.ignores, problems: [] };
  const { repositories, unanswered, problems } = await listFrom(source, "", isWanted);
  // If the user names an ignored folder as the source, they want it built.
  const isSourceIgnored =
    rules.ignoresSource || (repositories[0]?.listed.size === 0 && repositoryPrefix(source) !== "");
  const isListedOtherwise = otherSpellings(source, repositories);
  function ignores(path: string): boolean {
    const normal = path.normalize();
    const repository = repositoryOf(repositories, normal);
    if (repository?.listed.has(normal)) return false;
    if (!repository || unanswered.some((folder) => isWithin(folder, path))) return rules.ignores(path);
    if (isSourceIgnored && repository.folder === "") return rules.ignores(path);
    // git lists no folder that is empty or holds only ignored files, yet `include` may name one of those.
    return !isListedOtherwise(path) && (!path.endsWith("/") || rules.ignores(path));
  }
  return { repositories, ignores, problems };
}
