// `codeshelf check`

import { match } from "ts-pattern";
import { isFault } from "../core/problem.ts";
import { type CheckOptions, runCheck } from "../pipeline/run-check.ts";
import { withSession } from "../pipeline/session.ts";
import type { Loudness } from "./build-command.ts";
import { exitCodeOfFailure, gitHubLine, inReadingOrder, jsonText, problemLine, shownPath, tally } from "./report.ts";

export type Format = "text" | "json" | "github";

export async function checkCommand(
  targets: string[],
  options: CheckOptions & Loudness & { format: Format },
): Promise<number> {
  const { source, problems: found } = await withSession((session) => runCheck(targets, options, session));
  const problems = inReadingOrder(found);
  const faults = problems.filter(isFault);
  const lines = match(options.format)
    .with("text", () => problems.map((problem) => problemLine(source, problem)))
    .with("github", () => problems.map((problem) => gitHubLine(source, problem)))
    .with("json", () => [
      jsonText(faults.map((each) => ({ ...each, line: each.line ?? null, file: shownPath(source, each.path) }))),
    ])
    .exhaustive();
  for (const line of lines) console.log(line);
  if (options.format === "text" && !options.quiet)
    console.error(problems.length > 0 ? `Found ${tally(problems)}.` : "No findings.");
  return faults.length > 0 ? exitCodeOfFailure(problems) : 0;
}
