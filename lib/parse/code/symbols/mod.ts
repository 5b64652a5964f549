// The functions, procedures and classes that a source defines, found line by line without parsing it.

import { type Grammar, grammarOf, type SymbolKind } from "./grammars.ts";

export type CodeSymbol = {
  name: string;
  /** Procedures and methods are functions; structures, interfaces and other types are classes. */
  kind: SymbolKind;
  /** From 1. */
  line: number;
  /** The spaces and tabs before it, which tell a method from a function. */
  indent: number;
};

/** Longer lines are data or minified. The bound also keeps the patterns' time linear in the text. */
const LONGEST_LINE = 300;

/** What ends the comment, long string or here-document that this line leaves open. */
function closerOf(line: string, { blocks, hereDocument }: Grammar): string | RegExp | undefined {
  for (const [opens, closer] of blocks) {
    const opened = opens.exec(line);
    if (opened && !line.includes(closer, opened.index + opened[0].length)) return closer;
  }
  const word = hereDocument?.exec(line)?.[1];
  return word === undefined ? undefined : new RegExp(`^\\s*${word}\\b`);
}

/** In the order of their lines. `language` is a name, such as `PureBasic`; one that is not known gives none. */
export function symbolsOf(text: string, language: string): CodeSymbol[] {
  const grammar = grammarOf(language);
  if (!grammar) return [];
  const symbols: CodeSymbol[] = [];
  const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
  let closer: string | RegExp | undefined;
  for (let at = 0; at < lines.length; at++) {
    const whole = lines[at] ?? "";
    if (closer !== undefined) {
      if (typeof closer === "string" ? whole.includes(closer) : closer.test(whole)) closer = undefined;
      continue;
    }
    if (whole.length < 2 || whole.length > LONGEST_LINE) continue;
    const line = whole.trimStart();
    const indent = whole.length - line.length;
    for (const { kind, pattern, needsBody } of grammar.forms) {
      const found = pattern.exec(line);
      const name = found?.[1] ?? found?.[2];
      if (name === undefined || (needsBody && !needsBody(name, lines, at))) continue;
      symbols.push({ name, kind, line: at + 1, indent });
      break;
    }
    closer = closerOf(line, grammar);
  }
  return symbols;
}
