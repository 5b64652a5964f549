// `codeshelf explain`

import { problemsOf } from "../core/problem.ts";
import { shorten } from "../core/text.ts";
import type { Evidence, ExplainedFact } from "../model/facts/explain.ts";
import { type Explanation, runExplain } from "../pipeline/run-explain.ts";
import { withSession } from "../pipeline/session.ts";
import type { BuildOptions } from "../pipeline/types.ts";
import { exitCodeOfFailure, safeForTerminal, jsonText, problemLine, shownPath } from "./report.ts";

const MARGIN = " ".repeat(13);
const LONGEST_LOSER = 100;

const STATUS = {
  card: "is listed as a card",
  part: "is part of another card",
  page: "is listed as a page",
  introduction: "introduces a category",
  unlisted: "keeps its page but is in no list",
  copied: "is copied as it is",
  used: "is used by the site, though not published at its own address",
  "left-out": "is left out",
};

function valueText(value: unknown): string {
  const text =
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? JSON.stringify(value)
      : [value].flat().join(", ");
  return text || (value === null ? "(not known)" : "(blank)");
}

function factLines(name: string, { chosen, lost }: ExplainedFact, source: string): string[] {
  const place = ({ path, line, rule }: Evidence): string =>
    `${path ? `${shownPath(source, path)}:${line}` : "--set"}: ${rule}`;
  return [
    `${name.padEnd(MARGIN.length)}${chosen ? valueText(chosen.value) : "(not stated)"}`,
    ...(chosen ? [`${MARGIN}  ${place(chosen)}`] : []),
    ...lost.flatMap((loser) => [
      `${MARGIN}not: ${shorten(valueText(loser.value), LONGEST_LOSER)}`,
      `${MARGIN}  ${place(loser)}; ${loser.reason}`,
    ]),
  ];
}

function textLines({ source, path, listing, card, facts }: Explanation): string[] {
  const { status, reason, remedy, setting, evidence } = listing;
  const where = evidence ? ` (${shownPath(source, evidence.path)}${evidence.line ? `:${evidence.line}` : ""})` : "";
  const lines = [
    `${shownPath(source, path)} ${STATUS[status]}, ${status === "left-out" ? "as" : "because"} ${reason}${where}.`,
    ...((remedy ?? setting) ? [`To change that: ${remedy ?? setting}`] : []),
  ];
  if (!facts) return lines;
  return [
    ...lines,
    "",
    ...Object.entries(facts).flatMap(([name, fact]) => factLines(name, fact, source)),
    "",
    "To correct a fact, state it in codeshelf.yaml:",
    "  cards:",
    `    ${JSON.stringify(card)}: {description: "..."}`,
  ];
}

export async function explainCommand(file: string, options: BuildOptions & { format: string }): Promise<number> {
  try {
    const explanation = await withSession((session) => runExplain(file, options, session));
    const { source, ...shown } = explanation;
    console.log(options.format === "json" ? jsonText(shown) : textLines(explanation).map(safeForTerminal).join("\n"));
    return 0;
  } catch (thrown) {
    const problems = problemsOf(thrown);
    for (const problem of problems) console.error(problemLine(".", problem));
    return exitCodeOfFailure(problems);
  }
}
