// Which files differ from an earlier commit.

import { refuse } from "../core/problem.ts";
import { askGit, checkoutRoot } from "./git.ts";

/** A git revision, without characters that git would read as an option or a shell as syntax. */
const REVISION = /^[\p{L}\p{N}_][\p{L}\p{N}_./^~+-]*$/u;

async function answerOf(source: string, words: string[]): Promise<string> {
  const { output, failure } = await askGit(source, words);
  return output ?? refuse("usage", "", `--since cannot list the changes, as ${failure}`);
}

/** `base` is the last commit that the work shares with the revision. */
export type Changes = { base: string; paths: string[] };

/** The source paths that were added, changed or removed since the work branched off `revision`, committed or not. */
export async function readChanges(source: string, revision: string): Promise<Changes> {
  if (checkoutRoot(source) === undefined) refuse("usage", source, "--since needs a git checkout, and this is in none");
  const base = REVISION.test(revision) ? (await askGit(source, ["merge-base", revision, "HEAD"])).output : undefined;
  if (base === undefined) {
    await answerOf(source, ["rev-parse", "--git-dir"]);
    refuse("usage", "", `--since: "${revision}" shares no commit with this checkout; correct it, or fetch the history`);
  }
  const lists = await Promise.all([
    answerOf(source, ["diff", "-z", "--name-only", "--no-renames", "--relative", base.trim(), "--"]),
    answerOf(source, ["ls-files", "-z", "--others", "--exclude-standard"]),
  ]);
  const paths = lists.flatMap((list) => list.split("\0").slice(0, -1)).map((path) => path.replace(/\/$/, ""));
  return { base: base.trim(), paths };
}
