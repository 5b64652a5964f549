// Makes the name of an included file a link, in a line that is highlighted already.

import { nameOf } from "../core/paths.ts";
import { escapeHtml, escapeRegExp } from "../core/text.ts";
import type { IncludeLink } from "../plan/sources/types.ts";

const PATH_BEFORE = /[\p{L}\p{N}_./\\-]*$/u;
const QUOTE = `(?:["']|&quot;|&#x27;|&#39;)`;

/** `wrap` gets the path or the module's name as it is written. A line that does not spell it out stays as it is. */
export function withIncludeLink(
  line: string,
  { written, path }: Pick<IncludeLink, "written" | "path">,
  wrap: (code: string) => string,
): string {
  // The pieces at odd indexes are tags, or links that an earlier include made.
  const pieces = line.split(/(<a\b[^<>]*>[^<]*<\/a>|<[^<>]*>)/);
  // The highlighter splits a path that holds a variable, so the file's name is the fallback.
  const names = [written.replace(/^["']|["']$/g, ""), nameOf(path)].filter(Boolean);
  // In `local json = require("json")` the quoted one is meant.
  const patterns = names
    .map((name) => escapeRegExp(escapeHtml(name)))
    .flatMap((name) => [`${name}(?=${QUOTE})`, `${name}(?![\\w-])`]);
  for (const pattern of patterns) {
    const name = new RegExp(`(?<![\\w&-])${pattern}`, "i");
    for (let at = 0; at < pieces.length; at += 2) {
      const text = pieces[at] ?? "";
      const found = name.exec(text);
      if (!found) continue;
      const end = found.index + found[0].length;
      const start =
        found.index - (PATH_BEFORE.exec(text.slice(Math.max(0, found.index - 200), found.index))?.[0].length ?? 0);
      return pieces.with(at, text.slice(0, start) + wrap(text.slice(start, end)) + text.slice(end)).join("");
    }
  }
  return line;
}
