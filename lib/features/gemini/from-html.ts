// A finished page's text as Gemtext. Starting from the HTML serves every dialect, format and filter alike.

import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { parseDocument } from "htmlparser2";
import { asGemtextAddress, asGemtextLine, asPreformatted } from "./gemtext.ts";
import { classesOf, elementsIn, textIn } from "../../finish/dom.ts";
import { type Link, type Run, runOf } from "./from-inline-html.ts";

/** Gives the address in the capsule, or undefined for a link that can lead nowhere there. */
export type Relinker = (address: string) => string | undefined;

/** Consecutive lines, with no empty line between them. */
type Block = string[];

/** The prefixes of the first and later lines in a list item or a quotation. */
type Margin = { first: string; rest: string };

const BLOCK_TAG =
  /^(?:address|article|aside|blockquote|center|d[dlt]|details|div|fig\w+|footer|h[1-6r]|header|li|main|nav|[ou]l|p|pre|section|summary|table)$/;

function linkLines(links: Link[], relink: Relinker): string[] {
  const lines = links.flatMap(({ address, label }) => {
    const target = relink(address);
    return target ? [`=> ${asGemtextAddress(target)} ${asGemtextLine(label).trim()}`.trimEnd()] : [];
  });
  return [...new Set(lines)];
}

/** Gemtext has no inline links, so they follow the text. Text that consists only of links is not repeated. */
function linesOf({ text, links, isOnlyLinks }: Run, margin: Margin, relink: Relinker): Block {
  const linked = linkLines(links, relink);
  if (isOnlyLinks && links.every(({ address }) => relink(address))) return linked;
  const lines = text.split("\n").map(asGemtextLine).filter(Boolean);
  const marked = (line: string, at: number): string => {
    const mark = at === 0 ? margin.first : margin.rest;
    return mark ? mark + line.trim() : line;
  };
  return [...lines.map(marked), ...linked];
}

function preformatted(text: string, alt = ""): Block {
  return [`\`\`\`${asGemtextLine(alt).trim()}`, asPreformatted(text.replace(/\n$/, "")), "```"];
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;

function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}

/** Past this, a row no longer fits a client's window, and clients do not wrap preformatted lines. */
const WIDEST_TABLE = 100;

function tableOf(table: Element, relink: Relinker): Block[] {
  const cellsIn = (row: Element): Element[] => row.children.filter(isTag);
  const parts = table.children.filter(isTag);
  const rows = parts.flatMap((part) =>
    part.name === "tr" ? [part] : cellsIn(part).filter(({ name }) => name === "tr"),
  );
  const runs = rows.map((row) => cellsIn(row).map((cell) => runOf(cell.children)));
  const texts = runs.map((row) => row.map(({ text }) => asGemtextLine(text).trim()));
  const hasHead = rows.length > 1 && cellsIn(rows[0] as Element).every(({ name }) => name === "th");
  const widths: number[] = [];
  for (const row of texts) row.forEach((text, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(text))));
  const caption = parts.flatMap((part) => (part.name === "caption" ? gemtextBlocksOf(part.children, relink) : []));
  const linksIn = (row: Run[]): string[] =>
    linkLines(
      row.flatMap(({ links }) => links),
      relink,
    );
  if (widths.reduce((sum, width) => sum + width + 2, 0) > WIDEST_TABLE) {
    const names = hasHead ? texts[0] : undefined;
    const records = texts.map((row, line) => [
      ...row.flatMap((text, at) => (text ? [`* ${names?.[at] ? `${names[at]}: ` : ""}${text}`] : [])),
      ...linksIn(runs[line] ?? []),
    ]);
    return [...caption, ...records.slice(hasHead ? 1 : 0)];
  }
  const padded = (row: string[]): string =>
    row.map((text, at) => text + " ".repeat((widths[at] ?? 0) - widthOf(text))).join("  ");
  const lines = texts.map((row) => padded(row).trimEnd());
  if (hasHead) lines.splice(1, 0, padded(widths.map((width) => "-".repeat(width))));
  return [...caption, [...preformatted(lines.join("\n")), ...linksIn(runs.flat())]];
}

/** Gemtext's lists have one level, and no numbers. */
function listOf(list: Element, outer: Margin, relink: Relinker): Block {
  const start = Number.parseInt(list.attribs["start"] ?? "1") || 1;
  const isFootnotes = list.parent !== null && isTag(list.parent) && classesOf(list.parent).includes("footnotes");
  const quote = outer.rest;
  return list.children.filter(isTag).flatMap((item, at) => {
    const mark = list.name === "ul" ? "* " : isFootnotes ? `[${start + at}] ` : `${start + at}. `;
    return gemtextBlocksOf(item.children, relink, { first: quote + mark, rest: quote }).flat();
  });
}

function blocksOfElement(node: Element, margin: Margin, relink: Relinker): Block[] {
  const { name, children } = node;
  if (name === "hr") return [["---"]];
  if (name === "pre") return [preformatted(textIn(node), node.attribs["data-language"])];
  if (name === "table") return tableOf(node, relink);
  if (name === "ul" || name === "ol") return [listOf(node, margin, relink)];
  if (name === "dd") return gemtextBlocksOf(children, relink, { ...margin, first: `${margin.rest}* ` });
  if (name === "blockquote" || classesOf(node).includes("alert")) {
    const lines = gemtextBlocksOf(children, relink, { first: "> ", rest: "> " }).flat();
    return [lines];
  }
  if (!/^h\d$/.test(name)) return gemtextBlocksOf(children, relink, margin);
  const { text, links } = runOf(children);
  const words = asGemtextLine(text).trim();
  return [[...(words ? [`${"#".repeat(Math.min(3, Number(name[1])))} ${words}`] : []), ...linkLines(links, relink)]];
}

/** An inline element around blocks, such as a link around a heading, counts as inline. */
function gemtextBlocksOf(nodes: ChildNode[], relink: Relinker, margin: Margin = { first: "", rest: "" }): Block[] {
  const blocks: Block[] = [];
  let inline: ChildNode[] = [];
  const add = (make: (current: Margin) => Block[]): void => {
    const current = blocks.length === 0 ? margin : { ...margin, first: margin.rest };
    for (const block of make(current)) if (block.length > 0) blocks.push(block);
  };
  const endRun = (): void => {
    add((current) => [linesOf(runOf(inline), current, relink)]);
    inline = [];
  };
  for (const node of nodes) {
    if (isTag(node) && (BLOCK_TAG.test(node.name) || holdsCode(node))) {
      endRun();
      add((current) => blocksOfElement(node, current, relink));
    } else if (isTag(node) || isText(node)) inline.push(node);
  }
  endRun();
  return blocks;
}

function holdsCode(node: Element): boolean {
  return elementsIn(node).some(({ name }) => name === "pre" || name === "table");
}

export function gemtextOfHtml(html: string, relink: Relinker): string {
  return gemtextBlocksOf(parseDocument(html).children, relink)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
