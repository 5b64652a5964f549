// A page's own title and first paragraph. Lists need them before any page is rendered.

import { isLicenseParagraph } from "../code/license/wording.ts";
import { shorten } from "../../core/text.ts";
import type { Block } from "./markdown/blocks.ts";
import { type IsDefined, MAY_HOLD_MARKUP, plainText } from "./markdown/plain-text.ts";
import type { MarkdownTree } from "./markdown/tree.ts";

export type Outline = {
  /** The heading that titles the page: one above all prose, else the first of level one. */
  heading: { text: string; level: number; hasMarkup: boolean } | undefined;
  summary: string;
  /** Whether it is long enough for a table of contents. */
  long: boolean;
};

/** A heading, or with level 0 a paragraph. */
type Part = Pick<Block, "level" | "text">;

const SUMMARY_LENGTH = 240;
const MAYBE_HEADING = /^ {0,3}(?:#{1,6}[ \t]|[=-]+[ \t]*$)|<h[1-6]\b/gim;
const MAYBE_TOP_HEADING = /^ {0,3}(?:#[ \t]|=+[ \t]*$)|<h1\b/im;
const NOT_PROSE = /^\s*(?:\||\$\$|:::|\[\[?_?TOC_?\]\]?\s*$|<(?:table|pre|details|style|script|ul|ol)\b)/i;
/** `{#id}` as Doxygen and pandoc read it, perhaps after closing hashes. */
export const HEADING_ID = /(?: #{1,6})? ?\{: ?#[^{}]*\}$|(?: #{1,6})? ?\{#[^{}]*\}$/;

export function withoutComments(markdown: string): string {
  return markdown.includes("<!--") ? markdown.replace(/<!--[^]*?(?:-->|$)/g, "") : markdown;
}

function htmlParts(html: string): Part[] {
  const pieces = withoutComments(html).split(/<h([1-6])\b[^<>]*>([^]{0,1000}?)<\/h\1>/i);
  return pieces.flatMap((text, at) =>
    at % 3 === 1 ? [] : [{ text, level: at % 3 === 0 ? 0 : Number(pieces[at - 1]) }],
  );
}

function* partsOf(tree: MarkdownTree): Generator<Part> {
  for (const block of tree.blocks()) {
    if (block.containers.length > 0) continue;
    if (block.kind === "html") yield* htmlParts(block.text);
    else if (block.kind === "heading" || block.kind === "paragraph") yield block;
  }
}

function onOneLine(text: string): string {
  return text.includes("\n") ? text.replace(/\\?\n[ \t]*/g, " ") : text;
}

function summaryOf(paragraph: string, isDefined: IsDefined): string {
  if (NOT_PROSE.test(paragraph)) return "";
  const start = shorten(paragraph, SUMMARY_LENGTH + 60);
  const text = MAY_HOLD_MARKUP.test(start) ? plainText(onOneLine(paragraph.slice(0, 4000)), isDefined) : start;
  const describes = /[\p{L}\p{N}]/u.test(text) && !/^https?:\S+$/.test(text) && !isLicenseParagraph(text);
  return describes ? shorten(text, SUMMARY_LENGTH) : "";
}

function headingOf({ text: whole, level }: Part, isDefined: IsDefined): Outline["heading"] {
  const written = onOneLine(whole.slice(0, 1000)).trim().replace(HEADING_ID, "").trim();
  const text = plainText(written, isDefined);
  return text ? { text, level, hasMarkup: text !== written || /:\w+:|\$/.test(text) } : undefined;
}

/** It parses no further than the answer needs. */
export function outlineOf(tree: MarkdownTree): Outline {
  const markdown = tree.text;
  const isDefined: IsDefined = (label) => tree.definition(label) !== undefined;
  const enough = markdown.length > 2000 ? 3 : 6;
  const mayBeLong = (markdown.match(MAYBE_HEADING)?.length ?? 0) >= enough;
  const mayHaveTitle = MAYBE_TOP_HEADING.test(markdown);
  let titling: Part | undefined;
  let summary = "";
  let headings = 0;
  for (const part of partsOf(tree)) {
    if (part.level === 0) summary ||= summaryOf(part.text, isDefined);
    else if ((headings++ === 0 && summary === "") || part.level === 1) titling ??= part;
    if (summary && (titling || !mayHaveTitle) && (headings >= enough || !mayBeLong)) break;
  }
  return { heading: titling && headingOf(titling, isDefined), summary, long: headings >= enough };
}
