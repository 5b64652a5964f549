// pandoc's warnings, which its JSON log tells apart by type.

import type { Warning } from "./call.ts";

type LogEntry = { type: string; verbosity: string; line?: number };

/** Whether `text` holds a detail of the entry, such as its path. pandoc indents further lines, so only the first counts. */
function isQuotedIn(text: string, entry: LogEntry): boolean {
  const details = Object.values(entry).flatMap((value) => (typeof value === "string" ? value.split("\n", 1) : []));
  return details.some((detail) => detail !== "" && text.includes(detail));
}

/**
 * A native pandoc prints the text of each warning and logs its type, in the same order. A filter may print warnings of
 * its own among them, which are not in the log and get no type.
 */
export function warningsOf(stderr: string, log: string): Warning[] {
  const texts = stderr.split("[WARNING]").slice(1);
  const entries = (JSON.parse(log) as LogEntry[]).filter(({ verbosity }) => verbosity === "WARNING");
  return texts.map((text, at) => {
    const isLogged = entries.length >= texts.length - at || (entries[0] && isQuotedIn(text, entries[0]));
    const entry = isLogged ? entries.shift() : undefined;
    return { type: entry?.type, line: entry?.line, text: text.trim() };
  });
}
