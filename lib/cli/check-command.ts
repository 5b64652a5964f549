// `codeshelf check`

import { appendFileSync } from "node:fs";
import { match } from "ts-pattern";
import { isFault } from "../core/problem.ts";
import { type CheckOptions, runCheck } from "../pipeline/run-check.ts";
import { withSession } from "../pipeline/session.ts";
import type { Loudness } from "./build-command.ts";
import { exitCodeOfFailure, gitHubLine, inReadingOrder, jsonText, problemLine, shownPath, tally } from "./report.ts";

export type Format = "text" | "json" | "github";

/** GitHub drops a summary of more than 1 MB. A character takes at most three bytes. */
const LONGEST_SUMMARY = 300_000;

function withinSummaryLimit(text: string): string {
  return text.length <= LONGEST_SUMMARY ? text : `${text.slice(0, text.lastIndexOf("\n", LONGEST_SUMMARY))}\n\n…\n`;
}

export async function checkCommand(
  targets: string[],
  options: CheckOptions & Loudness & { format: Format },
): Promise<number> {
  const jobSummary = options.format === "github" ? process.env["GITHUB_STEP_SUMMARY"] : undefined;
  const checkOptions = { ...options, withCards: Boolean(jobSummary) };
  const { source, problems: found, cards } = await withSession((session) => runCheck(targets, checkOptions, session));
  if (jobSummary && cards) appendFileSync(jobSummary, withinSummaryLimit(cards));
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
