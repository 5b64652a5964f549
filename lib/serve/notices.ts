// What the preview adds to a page: that it is not published yet, and the build's warnings.

import { escapeHtml } from "../core/text.ts";
import { readOwnFile } from "../read/package.ts";

export type Notices = {
  /** Why a page is not published yet, by its path in the site. */
  waiting: Map<string, string>;
  /** `page` is the path in the site of the file that is at fault, if it has one. */
  warnings: { page: string | undefined; text: string }[];
};

export const NO_NOTICES: Notices = { waiting: new Map(), warnings: [] };

const MOST_WARNINGS = 100;

function linesOf(warnings: Notices["warnings"]): string {
  const shown = warnings.slice(0, MOST_WARNINGS).map(({ text }) => text);
  return [...shown, ...(warnings.length > MOST_WARNINGS ? ["..."] : [])].join("\n");
}

/** A line of the template whose value is empty is dropped. */
export function noticesHtml({ waiting, warnings }: Notices, page: string): string {
  const others = warnings.filter((each) => each.page !== page);
  const values: Record<string, string> = {
    waiting: waiting.get(page) ?? "",
    own: linesOf(warnings.filter((each) => each.page === page)),
    count: String(others.length),
    others: linesOf(others),
  };
  if (!waiting.has(page) && warnings.length === 0) return "";
  const VALUE = /\$(\w+)\$/g;
  return readOwnFile("assets/preview/notices.html")
    .split("\n")
    .filter((line) => [...line.matchAll(VALUE)].every(([, name = ""]) => values[name] !== ""))
    .join("\n")
    .replace(VALUE, (_, name: string) => escapeHtml(values[name] ?? ""));
}
