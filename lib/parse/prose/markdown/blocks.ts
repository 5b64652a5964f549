// The blocks of a Markdown text, with their places in it.

import type { parser } from "@lezer/markdown";
import { ownValue } from "../../../core/collections.ts";
import { blockParser } from "./block-parser.ts";
import { type Span, splitAtTable } from "./tables.ts";

type Node = ReturnType<typeof parser.parse>["topNode"];

export type Container = { kind: "quote" | "item" | "footnote" | "admonition"; from: number; to: number };

/** A heading's `text` excludes its marks. Any other block's includes them. */
export type Block = Span & {
  kind: "heading" | "paragraph" | "table" | "fence" | "indented" | "html" | "definition" | "other" | "too deep";
  /** Of a heading; else 0. */
  level: number;
  /** The outermost first. */
  containers: Container[];
};

const KINDS: Record<string, Block["kind"]> = {
  Paragraph: "paragraph",
  FencedCode: "fence",
  CodeBlock: "indented",
  HTMLBlock: "html",
  CommentBlock: "html",
  ProcessingInstructionBlock: "html",
  LinkReference: "definition",
  HorizontalRule: "other",
  AdmonitionHead: "other",
  TooDeep: "too deep",
};
const CONTAINERS: Record<string, Container["kind"]> = {
  Blockquote: "quote",
  ListItem: "item",
  Footnote: "footnote",
  Admonition: "admonition",
};
const FIRST_WINDOW = 256;
/** Fast path: most posts open with a plain paragraph, and a list's summary needs nothing more. */
const PLAIN_OPENING = /^(\n*)([a-z][^\n|]*(?:\n[a-z][^\n|]*){0,20})\n\n/i;

function textOf(node: Node, source: string, isQuoted: boolean): string {
  let [text, done] = ["", node.from];
  for (const mark of isQuoted ? node.getChildren("QuoteMark") : []) {
    text += `${source.slice(done, mark.from)} `;
    done = mark.to;
  }
  return text + source.slice(done, node.to);
}

function headingOf(node: Node, block: Block): Block[] {
  const level = Number(node.name.at(-1));
  const [first, second] = node.getChildren("HeaderMark").map((mark) => mark.from - node.from);
  const isUnderlined = node.name.startsWith("Setext");
  const [start, end] = isUnderlined ? [0, first] : [level, second];
  const text = block.text.slice(start, end).trimEnd();
  const heading = {
    ...block,
    from: block.from + start + text.length - text.trimStart().length,
    text: text.trimStart(),
  };
  // `---` below a table is a rule, not a heading's underline.
  const parts = isUnderlined ? splitAtTable<Block>({ ...heading, kind: "paragraph" }) : [];
  return parts.at(-1)?.kind === "table" ? parts : [{ ...heading, kind: "heading", level }];
}

function collect(node: Node, source: string, offset: number, containers: Container[], found: Block[]): void {
  const kind = ownValue(KINDS, node.name);
  if (kind || /Heading\d$/.test(node.name)) {
    const text = textOf(node, source, containers.length > 0);
    const block: Block = { kind: kind ?? "heading", from: offset + node.from, text, level: 0, containers };
    found.push(...(kind === "paragraph" ? splitAtTable(block) : kind ? [block] : headingOf(node, block)));
    return;
  }
  const own = ownValue(CONTAINERS, node.name);
  const inner = own ? [...containers, { kind: own, from: offset + node.from, to: offset + node.to }] : containers;
  for (let child = node.firstChild; child; child = child.nextSibling) collect(child, source, offset, inner, found);
}

/** Where the unread text starts, and the length of the last window that was parsed. */
export type Progress = { from: number; size: number };

/** Adds the next blocks to `found`. It parses a larger window each time, so a reader that stops early pays little. */
export function readBlocks(markdown: string, { from, size: last }: Progress, found: Block[]): Progress {
  const opening = from === 0 && last === 0 && PLAIN_OPENING.exec(markdown);
  if (opening) {
    const [whole, gap = "", text = ""] = opening;
    found.push({ kind: "paragraph", from: gap.length, text, level: 0, containers: [] });
    return { from: whole.length, size: 0 };
  }
  const size = last * 4 || FIRST_WINDOW;
  const gap = markdown.indexOf("\n\n", from + size);
  const source = markdown.slice(from, gap === -1 ? undefined : gap + 1);
  const top = blockParser().parse(source).topNode;
  const final = top.lastChild;
  // The window's last block may go on beyond it, unless an empty line ends it.
  const isOpen = gap !== -1 && final && !/^Paragraph|Heading/.test(final.name);
  const settled = isOpen ? source.slice(0, final.from).lastIndexOf("\n") + 1 : source.length;
  const outside: Container[] = [];
  for (let node = top.firstChild; node && node.from < settled; node = node.nextSibling)
    collect(node, source, from, outside, found);
  return { from: from + settled, size };
}
