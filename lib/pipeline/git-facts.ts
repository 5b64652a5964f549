// What git knows of a site beyond its files.

import { memoize } from "../core/collections.ts";
import { languageByName, languageTable } from "../core/languages/mod.ts";
import type { Problem } from "../core/problem.ts";
import type { History } from "../model/types.ts";
import type { InnerRepository } from "../plan/forge-links.ts";
import { fileIn } from "../read/disk.ts";
import { readDefaultBranch } from "../read/git-remote.ts";
import { type Logs, readHistory, readLog } from "../read/git-history.ts";
import { readInnerRepositories } from "../read/git-submodules.ts";
import type { Recall } from "../rebuild/mod.ts";
import type { ParsedTree } from "./parsing/parse-tree.ts";
import type { Tree } from "./read-tree.ts";

export type GitFacts = {
  history: History;
  defaultBranch: string | undefined;
  innerRepositories: InnerRepository[];
  problems: Problem[];
};

export const NO_GIT_FACTS: GitFacts = {
  history: new Map(),
  defaultBranch: undefined,
  innerRepositories: [],
  problems: [],
};

function asksForCommits({ theme }: ParsedTree): boolean {
  return [...theme.overrides.values()].some((files) =>
    [...files.values()].some(({ text }) => text.includes("lastCommit")),
  );
}

/** If there is code to date, git's log is started now, so that it runs while the files are parsed. */
export function gitLogsOf({ source, files, repositories, cascade }: Tree, memory: Recall | undefined): Logs {
  const logs = memoize(memory?.gitLog ?? readLog);
  const languages = languageTable(cascade.site.languages);
  const hasCode =
    repositories.some(({ folder }) => folder === "") && files.some((path) => languageByName(path, languages));
  if (hasCode) logs(fileIn(source, "")).catch(() => undefined);
  return logs;
}

export async function gitFactsOf(
  { source, repositories, cascade }: Tree,
  parsed: ParsedTree,
  logs?: Logs,
): Promise<GitFacts> {
  // Only code gets dates, and pages on request. Otherwise committing the built site would change its skeleton.
  const withPages = asksForCommits(parsed);
  const dated = parsed.entries
    .filter((entry) => entry.code ?? entry.snippet ?? entry.bundle ?? (withPages && entry.document))
    .map((entry) => entry.path);
  const needsBranch = cascade.site.repository && !cascade.site.branch && repositories.length > 0;
  const [dates, defaultBranch, innerRepositories] = await Promise.all([
    readHistory(source, repositories, dated, logs),
    needsBranch ? readDefaultBranch(source) : undefined,
    cascade.site.repository ? readInnerRepositories(source, repositories, cascade.site.repository) : [],
  ]);
  return { ...dates, defaultBranch, innerRepositories };
}
