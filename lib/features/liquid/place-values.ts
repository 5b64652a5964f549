// Joins the author's text and Liquid's values. Each value is escaped for its context, so that it stays plain text.

import { groupBy } from "../../core/collections.ts";
import { isWebUrl } from "../../core/paths.ts";
import { asAddress, asHtmlText, asInlineText, asProse, longestRun } from "../../parse/prose/escape-markdown.ts";
import {
  type Block,
  blocksOf,
  type Edit,
  edited,
  type Inline,
  inlinesOf,
  proseOf,
  type Span,
} from "../../parse/prose/markdown/mod.ts";
import { valuesIn, type WithStandIns } from "../../parse/prose/page-format.ts";

/** A stretch of the output: text of the page itself, or a value that `{{ }}` printed. */
export type RenderedPart = { text: string; isValue: boolean };

/** A value and the position of its placeholder. */
type Value = Edit;

/** The text with a one-letter placeholder for each value, so that only the author's markup decides how it is parsed. */
export function withStandIns(pieces: RenderedPart[]): WithStandIns {
  const values: Value[] = [];
  let draft = "";
  for (const { text, isValue } of pieces) {
    if (isValue && text !== "") values.push({ from: draft.length, to: draft.length + 1, text });
    draft += isValue ? text && "x" : text;
  }
  return { draft, values };
}

function lineBefore(draft: string, at: number): string {
  const near = draft.slice(Math.max(0, at - 500), at);
  return near.slice(near.lastIndexOf("\n") + 1);
}

/** Prefixes `./` to a `javascript:` address or the like, which makes it a harmless relative path. */
function harmless(text: string): string {
  return /^(?:javascript|vbscript|data(?!:image\/)):/i.test(text.replace(/[\0- ]/g, "")) ? `./${text}` : text;
}

function inHtml(draft: string, { from, text }: Value): string {
  const isAddress = /\b(?:href|src|action)\s*=\s*["']?$/i.test(lineBefore(draft, from));
  const written = asHtmlText(isAddress ? harmless(text) : text);
  if (!text.includes("[[")) return written;
  // Between tags, an empty comment keeps `[[this]]` from becoming a link.
  const lastTag = draft.slice(Math.max(0, draft.lastIndexOf("<", from)), from);
  const takesComments = !/^<(?:[^>]*$|script|style|textarea|title)/i.test(lastTag);
  return takesComments ? written.replace(/&#91;(?=&#91;)/g, "$&<!-- -->") : written;
}

function inFormula(text: string): string {
  return /^[\w.,+ -]*$/.test(text) && !/_|^ | $/.test(text)
    ? text
    : `\\text{${text.replace(/[\s\\`|~^<>]+/g, " ").replace(/[{}$%&#_]/g, "\\$&")}}`;
}

/** Further lines of a value need the marks of the quotes and lists that the code is in. */
function inCodeBlock(text: string, margin: string): string {
  return text.replace(/\r\n?|\n/g, `\n${margin.replace(/[^>\t]/g, " ")}`);
}

function fenceEdits(draft: string, { from, text }: Block, values: Value[]): Edit[] {
  const [head = "", fence = "", info = ""] = /^(`+|~+)(.*)/.exec(text) ?? [];
  const margin = lineBefore(draft, from);
  const edits = values.map((value): Edit => {
    if (value.from < from + head.length) return { ...value, text: value.text.replace(/[^\w+#.-]+/g, "-") };
    if (/^\s*\{\s*=/.test(info)) return { ...value, text: inHtml(draft, value) };
    return { ...value, text: info.trim() === "math" ? inFormula(value.text) : inCodeBlock(value.text, margin) };
  });
  const mark = fence.startsWith("`") ? "`" : "~";
  const added = edits.reduce((sum, edit) => sum + longestRun(edit.text, mark), 0);
  if (added === 0) return edits;
  // Lengthens the fence, since backticks in a value could join the author's own and close it.
  const lastLine = text.slice(text.lastIndexOf("\n") + 1);
  const isClosed = lastLine.trim().startsWith(fence) && lastLine.trim().replaceAll(mark, "") === "";
  const ends = [from, ...(isClosed ? [from + text.trimEnd().length] : [])];
  return [...edits, ...ends.map((at) => ({ from: at, to: at, text: mark.repeat(added) }))];
}

function codeSpanEdit({ from, text }: Span, code: Inline, values: Value[], isCell: boolean): Edit {
  const [start, end] = [code.children[0]?.to ?? code.from, code.children.at(-1)?.from ?? code.to];
  const onOneLine = (value: string): string => value.replace(/\r\n?|\n/g, " ");
  const inner = edited(
    text.slice(start, end),
    values.map((value) => ({
      from: value.from - from - start,
      to: value.to - from - start,
      text: isCell ? onOneLine(value.text).replaceAll("|", "\\|") : onOneLine(value.text),
    })),
  );
  const ticks = "`".repeat(Math.max(start - code.from, longestRun(inner, "`") + 1));
  const gap = inner.startsWith("`") || inner.endsWith("`") ? " " : "";
  return { from: from + code.from, to: from + code.to, text: ticks + gap + inner + gap + ticks };
}

/** The markup around a place, the outermost first. */
function inlinesAround(inlines: Inline[], at: number): Inline[] {
  let [low, high] = [0, inlines.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((inlines[middle]?.to ?? 0) <= at) low = middle + 1;
    else high = middle;
  }
  const inline = inlines[low];
  return inline && inline.from <= at ? [inline, ...inlinesAround(inline.children, at)] : [];
}

function inProse(draft: string, value: Value, around: Inline[]): string {
  const { from, to, text } = value;
  const isIn = (...names: string[]): boolean => around.some(({ name }) => names.includes(name));
  if (isIn("URL", "Address", "Autolink"))
    return asAddress(/[(<\s]/.test(draft[from - 1] ?? "") ? harmless(text) : text);
  if (isIn("HTMLTag", "Comment", "ProcessingInstruction", "InlineCode")) {
    const isAutolink = draft[from - 1] === "<" && draft[to] === ">" && isWebUrl(text);
    return isAutolink ? asAddress(text) : inHtml(draft, value);
  }
  if (isIn("Formula")) return inFormula(text);
  const written = isIn("Image", "LinkTitle", "LinkLabel") ? asInlineText(text) : asProse(text);
  // In `C:\{{ folder }}` the backslash would escape the `&` of an entity in the value.
  const slashes =
    lineBefore(draft, from)
      .match(/\\+|[^\\]+/g)
      ?.at(-1) ?? "";
  return slashes.startsWith("\\") && slashes.length % 2 === 1 && written.startsWith("&") ? `\\${written}` : written;
}

function proseEdits(draft: string, span: Span, values: Value[], isCell: boolean): Edit[] {
  const inlines = inlinesOf(span.text);
  const aroundOf = (value: Value): Inline[] => inlinesAround(inlines, value.from - span.from);
  const codeOf = (value: Value): Inline | undefined =>
    aroundOf(value).find(({ name, to }) => name === "InlineCode" && !span.text.startsWith("{=", to));
  return [...groupBy(values, codeOf)].flatMap(([code, within]) =>
    code
      ? [codeSpanEdit(span, code, within, isCell)]
      : within.map((value) => ({ ...value, text: inProse(draft, value, aroundOf(value)) })),
  );
}

function blockEdits(draft: string, block: Block, values: Value[]): Edit[] {
  const each = (write: (value: Value, before: string) => string): Edit[] =>
    values.map((value) => ({ ...value, text: write(value, lineBefore(draft, value.from)) }));
  if (block.kind === "fence") return fenceEdits(draft, block, values);
  if (block.kind === "indented") return each(({ text }) => inCodeBlock(text, lineBefore(draft, block.from)));
  if (block.kind === "html") return each((value) => inHtml(draft, value));
  if (block.kind === "definition")
    return each(({ text }, before) => (/\]:\s*\S*$/.test(before) ? asAddress(harmless(text)) : asInlineText(text)));
  return [...valuesIn(proseOf(block), values)].flatMap(([span, within]) =>
    proseEdits(draft, span, within, block.kind === "table"),
  );
}

export function markdownOf(pieces: RenderedPart[]): string {
  const { draft, values } = withStandIns(pieces);
  if (values.length === 0) return draft;
  const placed = [...valuesIn(blocksOf(draft), values)].flatMap(([block, within]) => blockEdits(draft, block, within));
  // Of two edits in one place the first wins, so these apply only to values that no block has handled.
  return edited(draft, [...placed, ...values.map((value) => ({ ...value, text: asInlineText(value.text) }))]);
}

export function htmlOf(pieces: RenderedPart[]): string {
  const { draft, values } = withStandIns(pieces);
  return edited(
    draft,
    values.map((value) => ({ ...value, text: inHtml(draft, value) })),
  );
}
