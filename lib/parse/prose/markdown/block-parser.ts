// Lezer's Markdown block parser, extended with the containers that it lacks and with limits on its running time.

import {
  type BlockContext,
  type BlockParser,
  type InlineParser,
  type Line,
  type NodeSpec,
  parser,
} from "@lezer/markdown";
import { lazily } from "../../../core/collections.ts";
import { LIMITS } from "../../../core/limits.ts";

const FOOTNOTE = /\[\^[^\s[\]]+\]:[ \t]*/y;
/** MkDocs' `!!! note "Title"`, and `???` for one that folds. */
export const ADMONITION = /(?:!!!|\?\?\?\+?) +([a-z]+)(?: [a-z ]*)?(?:"(.*)" *)?$/imy;
const LONGEST_DEFINITION = 10_000;

function lengthAt(pattern: RegExp, { text, pos }: Line): number | undefined {
  pattern.lastIndex = pos;
  return pattern.exec(text)?.[0].length;
}

/** A container that goes on over the lines that are indented by four. */
function indented(name: string): NodeSpec {
  return {
    name,
    block: true,
    composite(_cx, line) {
      if (line.next >= 0 && line.indent < line.baseIndent + 4) return false;
      line.moveBaseColumn(line.baseIndent + 4);
      return true;
    },
  };
}

function wholeLine(name: string, cx: BlockContext, line: Line): true {
  cx.addElement(cx.elt(name, cx.lineStart + line.pos, cx.lineStart + line.text.length));
  cx.nextLine();
  return true;
}

const BLOCKS: BlockParser[] = [
  {
    name: "TooDeep",
    before: "LinkReference",
    // Lezer counts a list and its item as two levels.
    parse: (cx, line) => cx.depth > 2 * LIMITS.nestingDepth + 1 && wholeLine("TooDeep", cx, line),
    // Lezer parses a possible link definition again for each added line, which is quadratic, so a long one is cut off.
    endLeaf: (_cx, _line, { content }) =>
      content.length > LONGEST_DEFINITION && content.length < 2 * LONGEST_DEFINITION && content.startsWith("["),
  },
  {
    name: "Footnote",
    parse(cx, line) {
      const length = lengthAt(FOOTNOTE, line);
      if (length === undefined) return false;
      cx.startComposite("Footnote", line.pos);
      line.moveBase(line.pos + length);
      return null;
    },
    endLeaf: (_cx, line) => lengthAt(FOOTNOTE, line) !== undefined,
  },
  {
    name: "Admonition",
    parse(cx, line) {
      if (lengthAt(ADMONITION, line) === undefined || !/^[\s>]*$|^>*(?: {4}|\t)/.test(cx.peekLine())) return false;
      cx.startComposite("Admonition", line.pos);
      return wholeLine("AdmonitionHead", cx, line);
    },
  },
];

/** Without it Lezer visits every character, even with no inline markup to look for. */
const NO_INLINES: InlineParser = { name: "NoInlines", before: "Escape", parse: (cx) => cx.end };

export const blockParser = lazily(() =>
  parser.configure({
    defineNodes: [indented("Footnote"), indented("Admonition"), "AdmonitionHead", "TooDeep"],
    parseBlock: BLOCKS,
    parseInline: [NO_INLINES],
  }),
);
