// Makes the name of an included file a link, in a line that is highlighted already.

import { folderOf, nameOf, withoutExtension } from "../core/paths.ts";
import { escapeHtml, escapeRegExp } from "../core/text.ts";

const PATH_BEFORE = /[\p{L}\p{N}_./\\-]*$/u;

/** `wrap` gets the path or the module's name as it is written. A line that does not spell it out stays as it is. */
export function withIncludeLink(line: string, path: string, wrap: (code: string) => string): string {
  // The odd pieces are tags, or links that an earlier include made.
  const pieces = line.split(/(<a\b[^<>]*>[^<]*<\/a>|<[^<>]*>)/);
  // A package is named by its folder.
  const names = [nameOf(path), withoutExtension(nameOf(path)), nameOf(folderOf(path))].filter(Boolean);
  for (const name of names) {
    const written = new RegExp(`(?<![\\w&-])${escapeRegExp(escapeHtml(name))}(?![\\w-])`, "i");
    for (let at = 0; at < pieces.length; at += 2) {
      const text = pieces[at] ?? "";
      const found = written.exec(text);
      if (!found) continue;
      const end = found.index + found[0].length;
      const start =
        found.index - (PATH_BEFORE.exec(text.slice(Math.max(0, found.index - 200), found.index))?.[0].length ?? 0);
      return pieces.with(at, text.slice(0, start) + wrap(text.slice(start, end)) + text.slice(end)).join("");
    }
  }
  return line;
}
