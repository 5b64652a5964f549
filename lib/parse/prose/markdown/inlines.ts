// The markup within a block, with its places: Lezer's inline parser, and GitHub's additions to it.

import { type InlineContext, type InlineParser, parser } from "@lezer/markdown";
import { lazily } from "../../../core/collections.ts";
import { addressAt } from "./autolinks.ts";
import { emojiAt } from "./emoji.ts";
import { formulaAt } from "./math.ts";

/** `name` is one of Lezer's, such as `InlineCode`, `Link` or `URL`, or one of OWN_NODES. */
export type Inline = { name: string; from: number; to: number; children: Inline[] };

/** `Shortcut` is the `[` of `[words]`, which is a link only if the page defines it. */
const OWN_NODES = ["Address", "Formula", "Dollars", "Tildes", "Struck", "StruckMark", "Shortcut", "Emoji", "Citation"];
const BLOCKS = ["LinkReference", "IndentedCode", "FencedCode", "Blockquote", "HorizontalRule", "BulletList"];
const MORE_BLOCKS = ["OrderedList", "ATXHeading", "HTMLBlock", "SetextHeading"];

/** Lezer's time grows with the square of a paragraph's length, so a longer one is read in pieces. */
const PIECE = 4000;

const STRIKES = [1, 2].map(() => ({ resolve: "Struck", mark: "StruckMark" }));
const CITATION = /\[\^[^\s[\]`]+\](?!\()/y;
const LETTERS = /[a-z]+/iy;
const PUNCTUATION = /[\p{P}\p{S}]/u;

function lengthOfRun(cx: InlineContext, at: number): number {
  let end = at;
  while (cx.char(end) === cx.char(at)) end++;
  return end - at;
}

function added(cx: InlineContext, name: string, at: number, length: number | undefined): number {
  return length === undefined ? -1 : cx.addElement(cx.elt(name, at, at + length));
}

function tildes(cx: InlineContext, at: number): number {
  const length = lengthOfRun(cx, at);
  const strike = STRIKES[length - 1];
  if (!strike) return added(cx, "Tildes", at, length);
  const [before, after] = [cx.slice(Math.max(cx.offset, at - 1), at), cx.slice(at + length, at + length + 1)];
  const flanks = (inside: string, outside: string): boolean =>
    /\S/.test(inside) && (!PUNCTUATION.test(inside) || !/\S/.test(outside) || PUNCTUATION.test(outside));
  return cx.addDelimiter(strike, at, at + length, flanks(after, before), flanks(before, after));
}

function citationAt(text: string, at: number): string | undefined {
  CITATION.lastIndex = at;
  return CITATION.exec(text)?.[0];
}

/**
 * Lezer treats any `[words]` as a link, which would break a real link around it. This marks it as a `Shortcut` instead.
 */
function bracket(cx: InlineContext, mark: string, at: number): number {
  const own = at - cx.offset;
  const pattern = mark === "[" ? /\[[^[\]\\`<]*\](?![([])/y : /(?<=(?<![!\\])\[[^[\]\\`<]*)\](?![([])/y;
  pattern.lastIndex = own;
  if (!pattern.test(cx.text)) return -1;
  return mark === "[" ? added(cx, "Shortcut", at, 1) : at + 1;
}

/** Skips a run of letters at once. No markup starts inside a word, and Lezer would try every parser at each letter. */
function endOfLetters(cx: InlineContext, at: number): number {
  LETTERS.lastIndex = at - cx.offset;
  return LETTERS.test(cx.text) ? cx.offset + LETTERS.lastIndex : -1;
}

const GITHUB: InlineParser = {
  name: "GitHub",
  before: "Escape",
  parse(cx, next, at) {
    const [mark, own] = [String.fromCharCode(next), at - cx.offset];
    if (mark === "~") return tildes(cx, at);
    if (mark === ":") return added(cx, "Emoji", at, emojiAt(cx.text, own)?.length);
    // `Look![^1]` starts no image.
    if (mark === "!") return citationAt(cx.text, own + 1) ? at + 1 : -1;
    const citation = mark === "[" && citationAt(cx.text, own);
    if (citation) return added(cx, "Citation", at, citation.length);
    if (mark === "[" || mark === "]") return bracket(cx, mark, at);
    if (mark === "$") {
      const length = formulaAt(cx.text, own)?.length;
      return added(cx, length ? "Formula" : "Dollars", at, length ?? lengthOfRun(cx, at));
    }
    const startsWord = /\w/.test(mark) && !/[a-z]/i.test(cx.text[own - 1] ?? "");
    const length = startsWord ? addressAt(cx.text, own)?.length : undefined;
    // In brackets an address is a link's text, and must not swallow the rest of the link.
    const isLabel = length && (cx.hasOpenLink || /\[[^[\]]*$/.test(cx.slice(Math.max(cx.offset, at - 200), at)));
    return length && !isLabel ? added(cx, "Address", at, length) : endOfLetters(cx, at);
  },
};

const inlineParser = lazily(() =>
  parser.configure({ defineNodes: OWN_NODES, parseInline: [GITHUB], remove: [...BLOCKS, ...MORE_BLOCKS] }),
);

function endOfPiece(text: string, from: number): number {
  if (text.length - from <= PIECE) return text.length;
  const piece = text.slice(from, from + PIECE);
  const ends = ["\n", ". ", " "].map((mark) => piece.lastIndexOf(mark) + mark.length);
  return from + (ends.find((end) => end > PIECE / 4) ?? PIECE);
}

/** The top-level inline markup of a block's text, in order. Plain text is not included. */
export function inlinesOf(text: string): Inline[] {
  const root: Inline = { name: "", from: 0, to: text.length, children: [] };
  for (let start = 0, end; start < text.length; start = end) {
    end = endOfPiece(text, start);
    const open = [root];
    inlineParser()
      .parse(text.slice(start, end))
      .iterate({
        enter({ name, from, to }) {
          const isBlock = name === "Document" || name === "Paragraph";
          const inline = isBlock ? root : { name, from: start + from, to: start + to, children: [] };
          if (!isBlock) open.at(-1)?.children.push(inline);
          open.push(inline);
        },
        leave: () => void open.pop(),
      });
  }
  return root.children;
}

/** The inlines and all their descendants, in document order. */
export function flattened(inlines: Inline[], found: Inline[] = []): Inline[] {
  for (const inline of inlines) {
    found.push(inline);
    flattened(inline.children, found);
  }
  return found;
}
