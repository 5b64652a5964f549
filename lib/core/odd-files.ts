// An odd file among the content costs that file, and not the build.

import { type Problem, problemsOf, Refusal } from "./problem.ts";

/** Faults that belong to the one file. A full disk or a lack of handles would hit any file by chance. */
const UNREADABLE = ["EACCES", "EPERM", "EBUSY", "ENAMETOOLONG"];

/** What was thrown while `path` was read, as warnings if the site can do without it. */
export function problemsOfContent(thrown: unknown, path: string): Problem[] {
  const problems = problemsOf(thrown, path);
  const isOdd =
    thrown instanceof Refusal
      ? problems.every(({ code }) => code === "limit" || code === "not-text")
      : UNREADABLE.includes((thrown as { code?: string } | undefined)?.code ?? "");
  if (!isOdd) return problems;
  return problems.map((each) => ({ ...each, severity: "warning", path, message: `not published: ${each.message}` }));
}
