// A notebook's code cells and their saved outputs, put in at their marks in the page's text.

import { parseDocument } from "htmlparser2";
import { memoize } from "../core/collections.ts";
import { unsealed } from "../core/sealed.ts";
import { escapeHtml, shorten } from "../core/text.ts";
import { type CellOutput, readNotebook } from "../parse/notebook.ts";
import { CELL_MARK } from "../plan/sources/notebook-text.ts";
import type { SourceSlot } from "../plan/sources/source-slots.ts";
import type { PlannedPage } from "../plan/types.ts";
import { elementsIn, replaceNode, serialize, textIn } from "./dom.ts";
import { escapeAttribute, fragmentOf } from "./fragment.ts";
import { highlightedLines, numberedLines } from "./listing.ts";
import type { Facts, Supplies } from "./page.ts";
import { sanitize } from "./sanitize.ts";

type Reading = Pick<Supplies, "highlighterFor" | "readSource">;

const UNSHOWN = ["script", "style", "iframe", "noscript", "title"];

/** Empty where nothing would be left to see, as of a widget that is all script. */
export function limitedHtml(html: string): string {
  const root = parseDocument(html);
  for (const node of elementsIn(root)) if (UNSHOWN.includes(node.name)) replaceNode(node, []);
  sanitize(root, false);
  const elements = elementsIn(root);
  for (const node of elements) {
    // Every table of a library comes with the same ids.
    delete node.attribs["id"];
    if (node.name === "img") node.attribs["alt"] ??= "";
    if (node.name === "th" && textIn(node).trim() === "") node.name = "td";
  }
  const isSeen = elements.some(({ name }) => name === "img") || root.children.some((node) => textIn(node).trim());
  return isSeen ? serialize(root.children) : "";
}

function outputValues(
  output: CellOutput,
  keepHtml: boolean,
): Record<"kind" | "text" | "html" | "image" | "alt", string> {
  const none = { kind: output.kind, text: "", html: "", image: "", alt: "" };
  if (output.kind === "image") {
    const image = `data:${output.mediaType};base64,${output.base64}`;
    return { ...none, image, alt: escapeAttribute(shorten(output.text, 120)) };
  }
  const html = output.kind !== "html" ? "" : keepHtml ? output.html : limitedHtml(output.html);
  return html ? { ...none, html } : { ...none, text: escapeHtml(output.text.trimEnd()) };
}

/** By cell. The lines are numbered on through the notebook, so that each has an address. */
function cellsOf(slot: SourceSlot, keepHtml: boolean, reading: Reading): string[] {
  const { templates, strings } = unsealed(slot.markup);
  const cellHtml = fragmentOf(templates.cell, ["code", "outputs", "copy", "copied"]);
  const outputHtml = fragmentOf(templates.output, ["kind", "text", "html", "image", "alt"]);
  const notebook = readNotebook(reading.readSource(slot.path));
  const highlight = reading.highlighterFor(slot.path);
  let first = 1;
  return (notebook?.cells ?? []).map(({ kind, source, outputs }) => {
    if (kind !== "code") return "";
    const lines = numberedLines(highlightedLines(source, notebook?.language || "python", highlight), slot, first);
    first += lines.length;
    const shown = outputs
      .filter((output) => output.kind !== "markdown")
      .map((output) => outputValues(output, keepHtml))
      .filter(({ text, html, image }) => text || html || image);
    const [copy, copied] = [escapeAttribute(strings.copy), escapeAttribute(strings.copied)];
    return cellHtml({ code: lines.join(""), outputs: shown.map(outputHtml).join(""), copy, copied });
  });
}

function hasCells({ slots }: PlannedPage): boolean {
  return "cells0" in slots;
}

/** A notebook counts as code, so its links and formulas draw no warnings. Those of a README above it do. */
export function outsideCells(page: PlannedPage, facts: Facts): Facts {
  if (!hasCells(page)) return facts;
  const readme = page.document ? unsealed(page.document.body) : "";
  return { references: (facts.references ?? []).filter(({ text }) => readme.includes(text)) };
}

export function withCells(html: string, page: PlannedPage, reading: Reading): string {
  if (!hasCells(page)) return html;
  const cellsAt = memoize((number: string) => {
    const slot = page.slots[`cells${number}`];
    return slot?.kind === "cells" ? cellsOf(slot, page.body?.keepHtml ?? false, reading) : [];
  });
  // A tag is matched too, so that nothing is put inside an attribute.
  const markOrTag = new RegExp(`${CELL_MARK.source}|<[a-z][^\\s>]* (?:"[^"]*"|[^">])*>`, "g");
  return html.replace(
    markOrTag,
    (whole, number?: string, at?: string) => (number && cellsAt(number)[Number(at)]) || whole,
  );
}
