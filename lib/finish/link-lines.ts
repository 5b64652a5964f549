// pandoc keeps no positions, so the links of a page are looked for in its source, all in one pass.

import { remember } from "../core/collections.ts";
import { decodePath } from "../core/paths.ts";
import { unsealed } from "../core/sealed.ts";
import { lineAt } from "../core/text.ts";
import type { Document } from "../parse/prose/document.ts";
import { maskCode, treeOf, withText } from "../parse/prose/markdown/mod.ts";

const BEFORE_TARGET = /\]\(\s?<?|\]: *<?|=["']?|\[\[/g;
const AFTER_TARGET = /[\s)>"'|\]\\]|$/g;
/** A target may hold spaces and brackets itself, so this many ends are tried. */
const MOST_ENDS = 16;
const LONGEST_TARGET = 2000;
/** Each guess reads the whole page. */
const MOST_GUESSES = 100;

function spellingsOf(target: string): string[] {
  return [target, decodePath(target), target.replaceAll("&", "&amp;")];
}

function* candidatesAt(line: string, from: number): Generator<string> {
  const rest = line.slice(from, from + LONGEST_TARGET);
  let tried = 0;
  for (const { index } of rest.matchAll(AFTER_TARGET)) {
    if (tried++ === MOST_ENDS) return;
    yield rest.slice(0, index);
  }
}

/** The lines of the file on which each target is written. */
export function linesOfTargets({ body, source, bodyLine, format }: Document, targets: string[]): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  if (format === "converted" || targets.length === 0) return lines;
  const written = withText(unsealed(treeOf(body)), unsealed(source).body);
  const prose = maskCode(written).replace(/`[^`\n]+`/g, (code) => " ".repeat(code.length));
  const wanted = new Set(targets.flatMap(spellingsOf));
  const found = new Map<string, number[]>();
  for (const [at, line] of prose.split("\n").entries()) {
    for (const { 0: opening, index } of line.matchAll(BEFORE_TARGET)) {
      for (const text of candidatesAt(line, index + opening.length))
        if (wanted.has(text)) remember(found, text, () => []).push(bodyLine + at);
    }
  }
  let guesses = 0;
  for (const target of targets) {
    const exact = [...new Set(spellingsOf(target).flatMap((text) => found.get(text) ?? []))];
    if (exact.length > 0) lines.set(target, exact);
    else if (guesses++ < MOST_GUESSES)
      lines.set(target, [bodyLine + lineAt(prose, prose.indexOf(target.slice(-12))) - 1]);
  }
  return lines;
}
