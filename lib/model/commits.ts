// What happened to each script, commit by commit. A site has this only with `history: true`.

import { groupBy } from "../core/collections.ts";
import type { Resource } from "./types.ts";

/** What one commit did to one file. */
export type Commit = {
  id: string;
  /** Its place in git's log, from the oldest. A rebase gives many commits the same time. */
  position: number;
  /** As ISO 8601, with the committer's offset. */
  time: string;
  /** When its author made it, which is earlier after a rebase. */
  authorTime: string;
  /** The message's first line. Empty if it could reveal something that is not published. */
  subject: string;
  kind: "added" | "updated" | "moved" | "retired" | "removed";
  /** The file's name at the time. */
  path: string;
  /** Its name before a move. */
  from?: string;
  version?: string;
};

export type Past = {
  /** By the present path of each published code file, newest first. */
  commits: Map<string, Commit[]>;
  /** The last commit of each file that is gone. */
  removals: Commit[];
};

export function newestFirst(a: Commit, b: Commit): number {
  return Date.parse(b.time) - Date.parse(a.time) || b.position - a.position;
}

/** Newest first. Any change to a resource's other files counts as an update of the resource. */
export function commitsOf({ main, files }: Pick<Resource, "main" | "files">, past: Past | undefined): Commit[] {
  const own = past?.commits.get(main.path) ?? [];
  const others = files.flatMap(({ path }) => (path === main.path ? [] : (past?.commits.get(path) ?? [])));
  if (others.length === 0) return own;
  const updates = others.map(({ id, position, time, authorTime, subject }): Commit => ({
    id,
    position,
    time,
    authorTime,
    subject,
    kind: "updated",
    path: main.path,
  }));
  return [...groupBy([...own, ...updates], ({ id }) => id).values()]
    .flatMap((alike) => alike.slice(0, 1))
    .sort(newestFirst);
}
