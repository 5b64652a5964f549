// Rewrites the inline markup that pandoc reads differently from GitHub: dollars, tildes, addresses and emoji.

import { asInlineText } from "../../escape-markdown.ts";
import { targetOf } from "../autolinks.ts";
import { type Edit, inserted, replaced } from "../edits.ts";
import { emojiNamed } from "../emoji.ts";
import { type Inline, inlinesOf } from "../inlines.ts";
import type { Span } from "../tables.ts";
import { type Page, safeLabel } from "./page.ts";

export const MAY_NEED_EDITS = /[$~@]|:\/\/|www\.|:[\w+-]{1,60}:|\[\^/i;

/** `citations` are the `[^note]` that a reader will see. */
export type Findings = { edits: Edit[]; citations: Span[] };

type Reading = Findings & {
  page: Page;
  span: Span;
  isHeading: boolean;
  /** The raw tags that are open. */
  tags: Set<string>;
};

/** On one line, no part of a formula can be taken for a list or a heading. */
export function texOnOneLine(tex: string): string {
  return tex
    .split("\n")
    .map((line) => line.replace(/(?<!\\)%.*/, "").trim())
    .join(" ")
    .trim();
}

/** An emoji as pandoc writes it. It keeps its name, from which a heading's anchor is made. */
export function emojiHtml(code: string, isInHeading: boolean): string {
  const name = code.slice(1, -1);
  const picture = emojiNamed(name) || (isInHeading ? "" : asInlineText(code));
  return `<span class="emoji" data-emoji="${name}">${picture}</span>`;
}

function withPlainDollars(text: string): string {
  return text.replace(/\\[^]|\$/g, (found) => (found === "$" ? "\\$" : found));
}

function formulaFor(written: string, next: string): string {
  if (!written.startsWith("$`")) return written.includes("\n") ? texOnOneLine(written) : written;
  // pandoc 3 does not end a formula at a `$` that a digit follows, so a comment separates them.
  return `$${texOnOneLine(written.slice(2, -2))}$${/\d/.test(next) ? "<!---->" : ""}`;
}

/** `before` is the preceding text. A final `!`, `]` or backslash there must not combine with the link's markup. */
function linkFor(address: string, before: string): string {
  const target = targetOf(address);
  const gap = /(?<!\\)(?:\\\\)*\\$/.test(before) ? "\\" : /[!\]]$/.test(before) ? "<!---->" : "";
  if (address === target && !address.includes(">")) return `${gap}<${address}>`;
  return `${gap}[${asInlineText(address)}](<${target.replace(/[\\>&$]/g, "\\$&")}>)`;
}

/** What pandoc must be given in its place, if anything. */
function rewritten(inline: Inline, written: string, around: string[], reading: Reading): string | undefined {
  const { page, tags, span } = reading;
  const { name } = inline;
  const isStriking = page.has("strikeout") && !page.has("subscript");
  if (name === "Tildes" && isStriking) return written.replaceAll("~", "\\~");
  if (name === "StruckMark" && isStriking) return "~~";
  if (name === "Emoji" && page.has("emoji") && !around.includes("Image") && !tags.has("code") && !tags.has("pre"))
    return emojiHtml(written, reading.isHeading);
  if (name === "Address" && page.has("autolink_bare_uris") && !tags.has("a") && around.every(isNoLink))
    return linkFor(written, span.text.slice(Math.max(0, inline.from - 20), inline.from));
  if (name === "LinkLabel" && page.defines(written.slice(1, -1))) return safeLabel(written);
  if (!page.has("tex_math_dollars")) return undefined;
  if (name === "Formula")
    return tags.has("code") || tags.has("pre") || around.includes("Image")
      ? withPlainDollars(written)
      : formulaFor(written, span.text[inline.to] ?? "");
  const isAddress = name === "URL" ? !around.includes("Autolink") : name === "Address";
  const isText = /^(?:Dollars|LinkLabel|LinkTitle)$/.test(name) || (name === "Citation" && !/\w/.test(written));
  return isAddress || isText ? withPlainDollars(written) : undefined;
}

function isNoLink(name: string): boolean {
  return name !== "Link" && name !== "Image";
}

function noteTag(tags: Set<string>, tag: string): void {
  const [, slash, name = ""] = /^<(\/?)(\w+)/.exec(tag.toLowerCase()) ?? [];
  if (slash) tags.delete(name);
  else tags.add(name);
}

/** In `[words]` and `[words][]` the text is also the label. Make the label explicit before the text is edited. */
function ownLabel({ name, from, to }: Inline, { page, span }: Reading): Edit[] {
  if (isNoLink(name) && name !== "Shortcut") return [];
  const written = span.text.slice(from, name === "Shortcut" ? span.text.indexOf("]", from) + 1 : to);
  const [, label = "", empty = ""] = /^!?\[([^[\]]+)\](\[\])?$/.exec(written) ?? [];
  if (!MAY_NEED_EDITS.test(label) || !page.defines(label)) return [];
  const end = span.from + from + written.length;
  const text = safeLabel(label.replace(/\s+/g, " "));
  return [empty ? inserted(end - 1, text) : inserted(end, `[${text}]`)];
}

function read(inlines: Inline[], around: string[], reading: Reading): void {
  const { span, edits } = reading;
  for (const inline of inlines) {
    const own = { from: span.from + inline.from, text: span.text.slice(inline.from, inline.to) };
    if (inline.name === "HTMLTag") noteTag(reading.tags, own.text);
    if (inline.name === "Citation" && !around.includes("Image")) reading.citations.push(own);
    const text = rewritten(inline, own.text, around, reading) ?? own.text;
    if (text !== own.text) edits.push(replaced(own, text));
    edits.push(...ownLabel(inline, reading));
    const inner = around.includes(inline.name) ? around : [...around, inline.name];
    if (inline.children.length > 0) read(inline.children, inner, reading);
  }
}

export function inlineFindings(page: Page, span: Span, isHeading: boolean): Findings {
  const reading: Reading = { page, span, isHeading, tags: new Set(), edits: [], citations: [] };
  if (MAY_NEED_EDITS.test(span.text)) read(inlinesOf(span.text), [], reading);
  return reading;
}
