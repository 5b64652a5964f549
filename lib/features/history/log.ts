// Follows each file through git's log, under those of its names that may be published.

import type { Commit } from "../../model/commits.ts";

/** No line about a file starts with a slash, so it marks a commit. */
export const LOG_FORMAT = [
  "--format=/%H/%cI/%aI/%s",
  "--raw",
  "--no-abbrev",
  "-z",
  "--no-show-signature",
  "--no-color",
  "--encoding=UTF-8",
];

/** `blob` is the id of the file's text after the commit. */
export type TracedCommit = Commit & { blob: string };

type Change = { status: string; blob: string; path: string; from: string | undefined };
type Logged = Pick<Commit, "id" | "time" | "authorTime" | "subject"> & { changes: Change[] };

const LONGEST_SUBJECT = 200;

function commitsIn(log: string): Logged[] {
  const items = log.normalize().split("\0");
  const commits: Logged[] = [];
  for (let at = 0; at < items.length;) {
    const item = items[at++]?.replace(/^\n/, "") ?? "";
    if (item.startsWith("/")) {
      const [, id = "", time = "", authorTime = "", ...words] = item.split("/");
      const subject = [...words.join("/")].slice(0, LONGEST_SUBJECT).join("");
      commits.push({
        id,
        time: time.replace("+00:00", "Z"),
        authorTime: authorTime.replace("+00:00", "Z"),
        subject,
        changes: [],
      });
    } else if (item) {
      // ":100644 100644 BLOB BLOB M", then the path, or two for a move.
      const [, , before, blob = "", status = ""] = item.split(" ");
      const from = status.startsWith("R") ? items[at++] : undefined;
      const path = items[at++] ?? "";
      // A change of file mode alone is ignored.
      if (from !== undefined || before !== blob) commits.at(-1)?.changes.push({ status, blob, from, path });
    }
  }
  return commits;
}

export type Discretion = {
  /** Whether a file of this name would be published. */
  mayName(path: string): boolean;
  /** Whether the file is there but held back, as a draft is. */
  isWithheld(path: string): boolean;
};

/**
 * Each file's commits by its last name in NFC, oldest first. A move from an unpublished name counts as an addition, and
 * a move to one as a removal.
 */
export function traceFiles(log: string, { mayName, isWithheld }: Discretion): Map<string, TracedCommit[]> {
  const traces = new Map<string, TracedCommit[]>();
  for (const [position, { changes, ...commit }] of commitsIn(log).reverse().entries()) {
    const tellsTooMuch = changes.some(
      ({ path, from }) => isWithheld(path) || (from && mayName(from) !== mayName(path)),
    );
    const subject = tellsTooMuch ? "" : commit.subject;
    for (const { status, blob, path, from } of changes) {
      const record = (kind: Commit["kind"], name: string, more = {}): void => {
        const trace = traces.get(name) ?? [];
        trace.push({ ...commit, position, subject, kind, path: name, blob, ...more });
        traces.set(name, trace);
      };
      const isFromPublic = from !== undefined && mayName(from);
      if (!mayName(path)) {
        if (isFromPublic) record("removed", from);
      } else if (isFromPublic) {
        traces.set(path, traces.get(from) ?? []);
        traces.delete(from);
        record("moved", path, { from });
      } else record(status === "D" ? "removed" : status === "A" || from !== undefined ? "added" : "updated", path);
    }
  }
  return traces;
}
