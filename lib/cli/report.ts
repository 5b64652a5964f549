// Problems and results as the terminal, an editor or GitHub shows them.

import { resolve } from "node:path";
import { groupBy } from "../core/collections.ts";
import { isError, type Problem } from "../core/problem.ts";
import { compareText } from "../core/text.ts";
import { OLDEST } from "../pandoc/call.ts";
import type { Built, Summary } from "../pipeline/types.ts";
import { pathInside, realPath } from "../read/disk.ts";

const WARNINGS_PER_KIND = 20;

/** As seen from the current folder, so that a click in an editor or a terminal finds it. */
export function shownPath(source: string, path: string): string {
  const file = resolve(source, path);
  return path && (pathInside(realPath("."), file) || file);
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function inReadingOrder(problems: Problem[]): Problem[] {
  return problems.toSorted(
    (a, b) => compareText(a.path, b.path) || (a.line ?? 0) - (b.line ?? 0) || compareText(a.message, b.message),
  );
}

/** Keeps a file's name or text from controlling the terminal or a CI runner, where `::` and `##[` start commands. */
export function safeForTerminal(line: string): string {
  return line
    .replace(/\p{Cc}+/gu, " ")
    .replace(/^(?=\s*::)/, "./")
    .replace(/##(?=\[|vso\[)/g, "## ");
}

/** Also escapes the C1 control characters, which `JSON.stringify` leaves and a terminal would obey. */
export function jsonText(value: unknown): string {
  return JSON.stringify(value, undefined, 2).replace(
    /[\x7f-\x9f]/g,
    (char) => `\\u00${char.charCodeAt(0).toString(16)}`,
  );
}

export function problemLine(source: string, { severity, path, line, message }: Problem): string {
  const place = `${shownPath(source, path) || "codeshelf"}${line === undefined ? "" : `:${line}`}`;
  return safeForTerminal(`${place}: ${severity}: ${message}`);
}

/** Grouped by kind, with the errors last, where they are seen. */
export function problemLines({ source, problems }: Built, all: boolean): string[] {
  const sorted = inReadingOrder(problems);
  const kinds = groupBy(
    sorted.filter((problem) => !isError(problem)),
    (problem) => problem.code,
  );
  const warnings = [...kinds].flatMap(([code, group]) => {
    const shown = all ? group : group.slice(0, WARNINGS_PER_KIND);
    const rest = group.length - shown.length;
    return [
      ...shown.map((problem) => problemLine(source, problem)),
      ...(rest > 0 ? [`  and ${rest} more of the kind ${code}; -v lists them all`] : []),
    ];
  });
  return [...warnings, ...sorted.filter(isError).map((problem) => problemLine(source, problem))];
}

export function tally(problems: Problem[]): string {
  const bySeverity = groupBy(problems, (problem) => problem.severity);
  return (["error", "warning", "note"] as const)
    .flatMap((severity) => (bySeverity.has(severity) ? counted(bySeverity.get(severity)?.length ?? 0, severity) : []))
    .join(", ");
}

/** `bare` is the number of scripts with no header. */
export function cardsLine({ resources, described, credited, licensed }: Summary["counts"], bare: number): string {
  const facts = `${described} ${described === 1 ? "has" : "have"} a description, ${credited} an author and ${licensed} a licence`;
  const advice = bare > 0 ? `; "codeshelf check" lists the ${bare} with no header` : "";
  return `Of ${counted(resources, "card")}, ${facts}${advice}.`;
}

const LONG_BUILD_SECONDS = 15;

export function nativePandocHint({ pandoc, counts }: Summary, seconds: number): string | undefined {
  if (pandoc.kind !== "bundled" || counts.rendered === 0 || seconds < LONG_BUILD_SECONDS) return undefined;
  return `A native pandoc would build this faster. Install pandoc ${OLDEST} or later (https://pandoc.org/installing.html); it is used once it is on PATH.`;
}

export function closingLine(
  { home, pandoc, counts }: Summary,
  problems: Problem[],
  seconds: number,
  address = shownPath("", home),
): string {
  const parts = [
    counts.categories > 0 && counted(counts.categories, "category", "categories"),
    counts.resources > 0 && counted(counts.resources, "resource"),
    counts.pages > 0 && counted(counts.pages, "page"),
  ];
  const changes =
    counts.written + counts.removed === 0 ? "nothing changed" : `${counted(counts.written, "file")} written`;
  const notes = [changes, counts.removed > 0 && `${counts.removed} removed`, tally(problems)]
    .filter(Boolean)
    .join(", ");
  return `Built ${parts.filter(Boolean).join(", ")} in ${seconds.toFixed(1)} s with ${pandoc.kind} pandoc ${pandoc.version} (${notes}). Open ${safeForTerminal(address)}`;
}

/** GitHub's workflow commands, which become notes on a pull request's lines. */
export function gitHubLine(source: string, { severity, code, path, line, message }: Problem): string {
  const escape = (text: string, special: RegExp): string =>
    text.replace(special, encodeURIComponent).replace(/\p{Cc}+/gu, " ");
  const properties = [
    path && `file=${escape(shownPath(source, path), /[%\r\n:,]/g)}`,
    line && `line=${line}`,
    `title=${code}`,
  ];
  return `::${severity === "note" ? "notice" : severity} ${properties.filter(Boolean).join(",")}::${escape(message, /[%\r\n]/g)}`;
}

export function exitCodeOfFailure(problems: Problem[]): number {
  return problems.some((problem) => isError(problem) && ["usage", "config"].includes(problem.code)) ? 2 : 1;
}
