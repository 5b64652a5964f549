// `codeshelf sync`

import { isError } from "../core/problem.ts";
import { runSync, type SyncOptions } from "../pipeline/run-sync.ts";
import { withSession } from "../pipeline/session.ts";
import type { Loudness } from "./build-command.ts";
import { exitCodeOfFailure, safeForTerminal, inReadingOrder, problemLine, shownPath } from "./report.ts";

export async function syncCommand(options: SyncOptions & Loudness): Promise<number> {
  const { source, written, settings, problems } = await withSession((session) => runSync(options, session));
  // The settings alone go to the standard output, which can then be appended to codeshelf.yaml.
  if (settings !== undefined) process.stdout.write(settings);
  const failures = problems.filter((problem) => isError(problem) || problem.code === "stale");
  for (const problem of inReadingOrder(options.quiet ? failures : problems))
    console.error(problemLine(source, problem));
  if (!options.quiet) {
    for (const path of written) console.error(safeForTerminal(`Wrote ${shownPath(source, path)}`));
    if (written.length + failures.length === 0) console.error("Up to date.");
  }
  return failures.length > 0 ? exitCodeOfFailure(problems) : 0;
}
