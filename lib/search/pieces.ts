// The text that is indexed and that results quote, in pieces small enough to load for a few lines.

import { withoutComments } from "../parse/prose/outline.ts";
import { type CodeSymbol, symbolsOf } from "../parse/code/symbols/mod.ts";

export type Body = {
  /** An extract is text taken out of another format, so its line numbers are not those of the file. */
  kind: "code" | "extract" | "prose";
  text: string;
  /** How many pieces the plan has set aside for it. */
  pieces: number;
  language?: string | undefined;
  /** Its name in a resource of several files. */
  name?: string | undefined;
  /** What the ids of its lines start with, if a page shows them. */
  anchor?: string | undefined;
  /** The page that shows it, where that is not the item's own. */
  url?: string | undefined;
  /** What follows the page's address in a link to a match, in which `{text}` stands for the matching words. */
  link?: string | undefined;
};

export type IndexedText = { text: string; firstLine: number; symbols: CodeSymbol[] };

const LONGEST_PROSE = 50_000;
const UNSEEN = /<(script|style)\b[^]*?(?:<\/\1>|$)/gi;
const MARKUP =
  /\]\([^()\n]*\)|<\/?[a-z][^<>\n]*>|^ *(?:#+ |[-*+>] |\[[^[\]\n]+\]: .*|(?:```|~~~).*|[-=|:][-=|: ]{2,}$)/gm;

/** Roughly what a reader sees. */
export function proseOf(markdown: string): string {
  return withoutComments(markdown.slice(0, LONGEST_PROSE))
    .replace(UNSEEN, "")
    .replace(MARKUP, (found) => (found.startsWith("<") ? " " : ""))
    .replace(/!?\[|[*`\]]/g, "");
}

function linesIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** Always `body.pieces` of them, cut at the ends of lines. */
export function piecesOf(body: Body): IndexedText[] {
  if (body.kind === "prose") return [{ text: proseOf(body.text), firstLine: 1, symbols: [] }];
  const source = body.text;
  const symbols = symbolsOf(source, body.language ?? "");
  const text = source.replace(/\n[ \t]+/g, "\n");
  let [start, line] = [0, 1];
  return Array.from({ length: body.pieces }, (_, at) => {
    const isLast = at === body.pieces - 1;
    const cut = isLast ? -1 : text.indexOf("\n", Math.floor((text.length * (at + 1)) / body.pieces));
    const piece = text.slice(start, cut === -1 ? undefined : cut + 1);
    const firstLine = line;
    start += piece.length;
    line = start === text.length ? Infinity : line + linesIn(piece);
    return {
      text: piece,
      firstLine: piece === "" ? 0 : firstLine,
      symbols: symbols.filter((symbol) => symbol.line >= firstLine && symbol.line < line),
    };
  });
}
