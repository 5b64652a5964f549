// A README as a flat list of headings, paragraphs, list items and table rows, in which descriptions are looked for.

import { lineAt } from "../../../core/text.ts";
import { type Block, type MarkdownTree, plainText } from "../../prose/markdown/mod.ts";
import { withoutMarkup } from "./markup.ts";

export type ReadmeBlock = {
  kind: "heading" | "paragraph" | "item" | "row";
  text: string;
  /** Where it starts in the text, from 1. */
  line: number;
  /** How deeply it is nested in lists. */
  depth: number;
  /** For a heading, the scripts that the commands in its section run. */
  runs?: string[];
};

const LONGEST = 1500;
const TASK_BOX = /^\[[ xX]\] /;

// Markup that a Markdown parser takes for plain paragraph text or HTML. It occurs in reStructuredText, AsciiDoc and
// plain-text READMEs, and in many Markdown ones.
const OTHER_HEADING = /^(?:#{1,6}\s*|={1,5} )(?=\S)|^<h[1-6]\b[^<>]*>/;
const UNDERLINE = /^([=~^*#-])\1{2,}$/;
/** `backup.sh - Copies a folder`, with no bullet. */
const FILE_ITEM = /^[\w./+-]{1,80}\.[a-z]\w{0,11} +[-–—] /;
const DIRECTIVE = /^(?:\.\. |:[\w-]+:(?: |$)|#\+|image::|\[!\w+\]|<\/h\d>$)/;

/** Removes comments but keeps their line breaks, and rewrites `[text][label]` as `[text](address)`. */
function visibleText({ text }: Block, tree: MarkdownTree): string {
  return text
    .replace(/<!--[^]*?(?:-->|$)/g, (comment) => comment.replace(/[^\n]+/g, ""))
    .replace(/\]\[([^[\]\n]{1,100})\]/g, (whole, label: string) => {
      const address = tree.definition(label);
      return address && address.length < 300 ? `](${address})` : whole;
    });
}

function kindOfLine(text: string): ReadmeBlock["kind"] {
  if (OTHER_HEADING.test(text)) return "heading";
  if (text.startsWith("|")) return "row";
  return FILE_ITEM.test(text) ? "item" : "paragraph";
}

/** Splits a paragraph or an HTML block at lines that start a new heading or item. */
function split(whole: ReadmeBlock): ReadmeBlock[] {
  const parts: ReadmeBlock[] = [];
  let open: ReadmeBlock | undefined;
  for (const [at, written] of whole.text.split("\n").entries()) {
    const text = written.slice(0, LONGEST).trim();
    const kind = at === 0 && whole.kind === "item" ? "item" : kindOfLine(text);
    const isNextLink = text.startsWith("[") && /<br ?\/?>$/.test(open?.text.slice(-6) ?? "");
    if (text === "" || UNDERLINE.test(text)) {
      if (text !== "" && open?.kind === "paragraph" && open.text.length < 200) open.kind = "heading";
      open = undefined;
    } else if (open && kind === "paragraph" && !isNextLink) {
      if (open.text.length < LONGEST) open.text += `\n${text}`;
    } else if (kind !== "paragraph" || !DIRECTIVE.test(text)) {
      const own = kind === "heading" ? text.replace(OTHER_HEADING, "").replace(/ #{1,6}$/, "") : text;
      parts.push({ kind, text: own.trim(), line: whole.line + at, depth: whole.depth });
      open = kind === "paragraph" || kind === "item" ? parts.at(-1) : undefined;
    }
  }
  return parts;
}

function partsOf(block: Block, before: Block | undefined, line: number, tree: MarkdownTree): ReadmeBlock[] {
  const { kind, containers } = block;
  if (kind !== "heading" && kind !== "table" && kind !== "paragraph" && kind !== "html") return [];
  const text = visibleText(block, tree);
  const depth = containers.filter((each) => each.kind === "item").length;
  if (kind === "table")
    return text
      .split("\n")
      .map((row, at) => ({ kind: "row", text: row.slice(0, LONGEST).trim(), line: line + at, depth }));
  if (kind === "heading" && !text.includes("\n")) return [{ kind, text: text.slice(0, LONGEST).trim(), line, depth }];
  // Markdown makes all lines above an underline one heading, even a list of files, so they are split up again.
  if (kind === "heading") return split({ kind: "paragraph", text: `${text}\n===`, line, depth });
  const container = containers.at(-1);
  const opensItem = container?.kind === "item" && !before?.containers.includes(container);
  return split(
    opensItem
      ? { kind: "item", text: text.replace(TASK_BOX, ""), line, depth }
      : { kind: "paragraph", text, line, depth },
  );
}

/** As in `./feed.sh now` and `curl https://example.org/feed.sh | sh`. */
const SCRIPT_IN_COMMAND = /(?<![\w.-])[\w-][\w.-]{0,80}\.(?:sh|bash|py|pl|rb|ps1|bat|cmd|js|php|lua)(?![\w.-])/g;

function scriptsRunBelow(blocks: Block[], heading: number): string[] {
  const section = blocks.slice(heading + 1, heading + 40);
  const end = section.findIndex(({ kind }) => kind === "heading");
  const code = section
    .slice(0, end === -1 ? undefined : end)
    .filter(({ kind }) => kind === "fence" || kind === "indented");
  return [...new Set(code.flatMap(({ text }) => text.slice(0, LONGEST).match(SCRIPT_IN_COMMAND) ?? []))];
}

export function readmeBlocksOf(tree: MarkdownTree): ReadmeBlock[] {
  const blocks = [...tree.blocks()];
  let line = 1;
  return blocks.flatMap((block, at) => {
    const passed = tree.text.slice(blocks[at - 1]?.from, block.from);
    line += lineAt(passed, passed.length) - 1;
    const parts = partsOf(block, blocks[at - 1], line, tree);
    return block.kind === "heading" ? parts.map((part) => ({ ...part, runs: scriptsRunBelow(blocks, at) })) : parts;
  });
}

/** What a reader sees, without emoji codes. */
export function wordsIn(markup: string): string {
  const inline = markup.slice(0, LONGEST).replaceAll("\n", " ");
  return withoutMarkup(plainText(/>`|:`/.test(inline) ? withoutMarkup(inline) : inline))
    .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
