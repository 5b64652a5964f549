// A source file as highlighted, numbered lines, and the list of what it defines.

import { memoize } from "../core/collections.ts";
import { unsealed } from "../core/sealed.ts";
import { escapeHtml } from "../core/text.ts";
import { symbolsOf } from "../parse/code/symbols/mod.ts";
import type { SourceMarkup, SourceSlot } from "../plan/sources/types.ts";
import type { Highlighter } from "./blocks.ts";
import { escapeAttribute, fragmentOf } from "./fragment.ts";
import { withIncludeLink } from "./include-link.ts";
import { licenseBlockOf } from "./license-block.ts";

const fragmentsOf = memoize(
  ({ templates }: SourceMarkup) => ({
    line: fragmentOf(templates.line, ["id", "number", "code"]),
    fold: fragmentOf(templates.fold, ["label", "from", "to", "lines"]),
    include: fragmentOf(templates.include, ["link", "code"]),
    symbol: fragmentOf(templates.symbol, ["id", "name", "kind", "number", "nested"]),
  }),
  new WeakMap(),
);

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

export function highlightedLines(code: string, language: string, highlight: Highlighter): string[] {
  return splitLines(highlight(code, language) ?? escapeHtml(code));
}

export function numberedLines(lines: string[], { idPrefix, markup }: SourceSlot, first = 1): string[] {
  const { line } = fragmentsOf(unsealed(markup));
  return lines.map((code, at) =>
    line({ id: `${idPrefix}L${first + at}`, number: String(first + at), code: `${code}\n` }),
  );
}

/** A last line break makes no line of its own. */
export function listedCode(source: string): string {
  return source.endsWith("\n") ? source.slice(0, -1) : source;
}

export function listingOf(source: string, slot: SourceSlot & { kind: "listing" }, highlight: Highlighter): string {
  const markup = unsealed(slot.markup);
  const { fold, include } = fragmentsOf(markup);
  const highlighted = highlightedLines(listedCode(source), slot.language, highlight);
  for (const each of slot.includes) {
    const [html, link] = [highlighted[each.line - 1], escapeAttribute(each.link)];
    if (html) highlighted[each.line - 1] = withIncludeLink(html, each, (code) => include({ link, code }));
  }
  const lines = numberedLines(highlighted, slot);
  // Fold only our own line markup. A custom line template, such as a table row, might break inside the fold.
  const license = lines[0]?.startsWith("<span") ? licenseBlockOf(source) : undefined;
  if (!license) return lines.join("");
  const { from, to } = license;
  const label = escapeAttribute(markup.strings.license);
  const folded = fold({ label, from: String(from), to: String(to), lines: lines.slice(from - 1, to).join("") });
  return lines.slice(0, from - 1).join("") + folded + lines.slice(to).join("");
}

export function symbolListOf(source: string, { language, idPrefix, markup }: SourceSlot & { kind: "symbols" }): string {
  const { symbol } = fragmentsOf(unsealed(markup));
  let outerIndent = Infinity;
  return symbolsOf(source, language)
    .map(({ name, kind, line, indent }) => {
      const nested = indent > outerIndent ? "true" : "";
      if (!nested) outerIndent = indent;
      return symbol({ id: `${idPrefix}L${line}`, name: escapeAttribute(name), kind, number: String(line), nested });
    })
    .join("");
}
