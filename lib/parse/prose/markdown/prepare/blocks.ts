// Rewrites the blocks that pandoc reads differently from GitHub: tables, task lists and fenced math.

import { asInlineText } from "../../escape-markdown.ts";
import type { Block } from "../blocks.ts";
import { definedBy } from "../definitions.ts";
import { type Edit, inserted, replaced } from "../edits.ts";
import { emojiAt } from "../emoji.ts";
import { lineBefore, marginOf, widthOf } from "../margin.ts";
import { linesOf, type Span } from "../tables.ts";
import { emojiHtml, texOnOneLine } from "./inlines.ts";
import { type Page, safeLabel } from "./page.ts";

/** Ends a paragraph. An empty line would do so too, but would turn a tight list into a loose one. */
const BREAK = "<!---->";
const ROW_BELOW = /.*\n.*\|/y;
const COLON_OR_VERBATIM = /:|<(pre|code|tt|script|style)\b[^]*?(?:<\/\1>|$)|<!--[^]*?(?:-->|$)|<[^<>]*>/gi;

function quotesIn(margin: string): number {
  return margin.split(">").length - 1;
}

function tableEdits({ markdown }: Page, table: Block, before: Block | undefined): Edit[] {
  const margin = marginOf(markdown, table.containers);
  const rows = linesOf(table).map(({ from, text }) => ({ from: from + text.search(/\S|$/), text: text.trim() }));
  // A line that is indented too little or too much for a row ends the table.
  const isOutside = ({ from }: Span): boolean => {
    const start = lineBefore(markdown, from);
    const indent = widthOf(start) - margin.length;
    return quotesIn(start) !== quotesIn(margin) || indent < -quotesIn(margin) || indent > 3;
  };
  const end = rows.findIndex((row, at) => at > 0 && isOutside(row));
  if (end === 1) return [];
  const own = end === -1 ? rows : rows.slice(0, end);
  const last = (ROW_BELOW.lastIndex = (own.at(-1)?.from ?? 0) + (own.at(-1)?.text.length ?? 0));
  const start = table.from - lineBefore(markdown, table.from).length;
  const followsText =
    before?.kind === "paragraph" &&
    before.containers === table.containers &&
    /^.*\n$/.test(markdown.slice(before.from + before.text.length, start));
  return [
    ...(followsText ? [{ from: start, to: table.from, text: `${margin}${BREAK}\n${margin}` }] : []),
    ...own.flatMap(({ from, text }) => (/(?<!\\)\|/.test(text) ? [] : inserted(from + text.length, " |"))),
    // pandoc would take any line with a pipe for a row, even a list's.
    ...(ROW_BELOW.test(markdown) ? [inserted(last, `\n${margin}${BREAK}`)] : []),
  ];
}

function mathEdits({ markdown }: Page, fence: Block): Edit[] {
  const tex = /^(?:`+|~+)[ \t]*math[ \t]*\n([^]*)\n[ \t]*(?:`{3,}|~{3,})[ \t]*$/.exec(fence.text)?.[1];
  if (!tex?.trim()) return [];
  const lines = [BREAK, `$$${texOnOneLine(tex.trim().replace(/^\$\$([^]+)\$\$$/, "$1"))}$$`, BREAK];
  return [replaced(fence, lines.join(`\n${marginOf(markdown, fence.containers)}`))];
}

function taskEdits({ markdown }: Page, { from, text, containers }: Block): Edit[] {
  const item = containers.at(-1);
  const state = /^\[([ xX])\](?=\s|$)/.exec(text)?.[1];
  if (!state || item?.kind !== "item" || !/^\s*\S+[ \t]+$/.test(markdown.slice(item.from, from))) return [];
  // Alone on its line, the tag would start a block of HTML.
  const isAlone = /^[ \t]*(?:\n|$)/.test(text.slice(3));
  const box = `<input type="checkbox"${state === " " ? "" : " checked"}>${isAlone ? BREAK : ""}`;
  return [{ from, to: from + 3, text: box }];
}

function emojiEdits({ from, text }: Block): Edit[] {
  return [...text.matchAll(COLON_OR_VERBATIM)].flatMap(({ 0: found, index }) => {
    const code = found === ":" && emojiAt(text, index);
    return code ? replaced({ from: from + index, text: code }, emojiHtml(code, /^<h\d/i.test(text))) : [];
  });
}

export function blockEdits(page: Page, block: Block, before: Block | undefined): Edit[] {
  const { kind, text } = block;
  if (kind === "table" && page.has("pipe_tables")) return tableEdits(page, block, before);
  if (kind === "fence" && page.has("tex_math_dollars")) return mathEdits(page, block);
  if (kind === "paragraph" && page.has("task_lists")) return taskEdits(page, block);
  if (kind === "html" && page.has("emoji")) return emojiEdits(block);
  if (kind === "definition") {
    const { label } = definedBy(block);
    return [replaced({ from: block.from + 1, text: label }, safeLabel(label))];
  }
  return kind === "too deep" ? [replaced(block, asInlineText(text))] : [];
}
