// A source file as highlighted, numbered lines.

import { escapeHtml } from "../core/text.ts";
import type { Slot } from "../plan/types.ts";
import type { Highlighter } from "./blocks.ts";

/** A highlighted comment or string may span lines; each line must open and close its own spans. */
function splitLines(html: string): string[] {
  const open: string[] = [];
  return html.split("\n").map((line) => {
    const before = open.join("");
    for (let at = line.indexOf("<"); at !== -1; at = line.indexOf("<", at + 1)) {
      if (line[at + 1] === "/") open.pop();
      else open.push(line.slice(at, line.indexOf(">", at) + 1));
    }
    return before + line + "</span>".repeat(open.length);
  });
}

export function listingOf(source: string, slot: Slot & { kind: "listing" }, highlight: Highlighter): string {
  const code = source.replace(/\n$/, "");
  const lines = splitLines(highlight(code, slot.language) ?? escapeHtml(code));
  const parts = slot.lineTemplate
    .replace(/^\$--.*\n/gm, "")
    .replace(/\n$/, "")
    .split(/\$(id|number|code)\$/);
  let html = "";
  for (const [at, line] of lines.entries()) {
    const values: Record<string, string> = {
      id: `${slot.idPrefix}L${at + 1}`,
      number: String(at + 1),
      code: `${line}\n`,
    };
    for (const [index, part] of parts.entries()) html += index % 2 === 0 ? part : values[part];
  }
  return html;
}
