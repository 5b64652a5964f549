// When each file was added and last changed, or why git cannot say.

import { distinct, groupBy, memoize } from "../core/collections.ts";
import { inFolder } from "../core/paths.ts";
import { note, type Problem } from "../core/problem.ts";
import type { History } from "../model/types.ts";
import { fileIn } from "./disk.ts";
import { type Repository, repositoryOf } from "./git-files.ts";
import { type Dates, datesInLog, LOG_FORMAT } from "./git-log.ts";
import { askGit, checkoutRoot, readGitFile, repositoryPrefix } from "./git.ts";

export type Dated = { history: History; problems: Problem[] };

export type Log =
  { failure: string } | { dates: Map<string, Dates>; datesFromMerges(names: string[]): Promise<Map<string, Dates>> };

/** The log for a folder in a checkout. */
export type Logs = (place: string) => Promise<Log>;

/** A checkout with no commit yet has an empty log. */
const LOG = ["log", ...LOG_FORMAT, "--ignore-missing", "HEAD"];
const MOST_PATTERNS = 40;

/** A second query for the few files that the log never showed being added. It reads merges too, which is slow. */
async function datesFromMerges(root: string, names: string[], ask: typeof askGit): Promise<Map<string, Dates>> {
  if (names.length === 0) return new Map();
  // Wildcards keep a name's odd characters from the shell, and match either Unicode form.
  const patterns = distinct(names.map((name) => name.replace(/[^\w./]+/g, "*").replace(/\w\*/g, "*")));
  const { output } = await ask(root, [
    ...LOG,
    "-c",
    "--no-renames",
    "--",
    ...(patterns.length > MOST_PATTERNS ? [] : patterns),
  ]);
  return datesInLog(output ?? "");
}

export function isShallow(place: string): boolean {
  return readGitFile(checkoutRoot(place) ?? place, "shallow") !== "";
}

export function isPartialClone(place: string): boolean {
  return /^[ \t]*(?:promisor|partialclone)\b/im.test(readGitFile(checkoutRoot(place) ?? place, "config"));
}

/** A partial clone would fetch every edited file to detect renames, so there only exact renames count. */
export function moveDetection(place: string): string[] {
  return [isPartialClone(place) ? "-M100%" : "-M", "-l1000"];
}

export async function readLog(place: string, ask = askGit): Promise<Log> {
  const root = checkoutRoot(place) ?? place;
  // In a shallow clone, every file would get the last commit's date.
  if (isShallow(place))
    return { failure: 'this is a shallow clone; run "git fetch --unshallow", or check out with "fetch-depth: 0"' };
  const { output, failure } = await ask(place, [...LOG, ...moveDetection(place), "--full-diff", "--", "."]);
  if (output === undefined) return { failure };
  const strays = memoize((names: string) => datesFromMerges(root, names === "" ? [] : names.split("\0"), ask));
  return { dates: datesInLog(output), datesFromMerges: (names) => strays(names.join("\0")) };
}

async function historyIn(source: string, { folder }: Repository, paths: string[], logs: Logs): Promise<Dated> {
  const place = fileIn(source, folder);
  const log = await logs(place);
  if ("failure" in log)
    return { history: new Map(), problems: [note("git", folder, undefined, `files have no dates, as ${log.failure}`)] };
  const { dates } = log;
  const prefix = repositoryPrefix(place);
  const files = paths.map((path) => {
    const name = inFolder(prefix, path.slice(folder === "" ? 0 : folder.length + 1)).normalize();
    const seen = dates.get(name);
    return { path, seen, stray: seen ? seen.unexplained : name };
  });
  const strays = await log.datesFromMerges(files.flatMap(({ stray }) => stray ?? []));
  const history: History = new Map();
  for (const { path, seen, stray } of files) {
    const earlier = stray === undefined ? undefined : strays.get(stray);
    const [first, last] = [earlier ?? seen, seen?.onlyMoved ? (earlier ?? seen) : (seen ?? earlier)];
    if (first && last) history.set(path, { added: first.added, changed: last.changed });
  }
  return { history, problems: [] };
}

export async function readHistory(
  source: string,
  repositories: Repository[],
  paths: string[],
  logs: Logs = readLog,
): Promise<Dated> {
  const groups = groupBy(paths, (path) => {
    const normal = path.normalize();
    const repository = repositoryOf(repositories, normal);
    return repository?.tracked.has(normal) ? repository : undefined;
  });
  const parts = await Promise.all(
    [...groups].flatMap(([repository, own]) => (repository ? [historyIn(source, repository, own, logs)] : [])),
  );
  return {
    history: new Map(parts.flatMap((part) => [...part.history])),
    problems: parts.flatMap((part) => part.problems),
  };
}
