// An unreadable or oversized content file is left out with a warning, and the build goes on.

import { error, type Problem, problemsOf, Refusal } from "./problem.ts";

/** Errors caused by the file itself. Others, such as a full disk or too many open files, could hit any file. */
const UNREADABLE = ["EACCES", "EPERM", "EBUSY", "ENAMETOOLONG"];

export const CHANGED = "changed-meanwhile";

/** A build starts again on this error, and reports it only if that does not help. */
export function changedMeanwhile(path: string): Problem {
  return error(CHANGED, path, undefined, "this changed while it was being read; try again once it is saved");
}

export function isGone(thrown: unknown): boolean {
  return (thrown as { code?: string } | undefined)?.code === "ENOENT";
}

/** Turns an exception from reading `path` into problems: warnings if the site can do without the file. */
export function problemsOfContent(thrown: unknown, path: string): Problem[] {
  if (isGone(thrown)) return [changedMeanwhile(path)];
  const problems = problemsOf(thrown, path);
  const isOdd =
    thrown instanceof Refusal
      ? problems.every(({ code }) => code === "limit" || code === "not-text")
      : UNREADABLE.includes((thrown as { code?: string } | undefined)?.code ?? "");
  if (!isOdd) return problems;
  return problems.map((each) => ({ ...each, severity: "warning", path, message: `not published: ${each.message}` }));
}
