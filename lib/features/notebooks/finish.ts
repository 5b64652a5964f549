// A notebook's code cells and their saved outputs, put in at their marks in the page's text.

import { parseDocument } from "htmlparser2";
import { memoize } from "../../core/collections.ts";
import { unsealed } from "../../core/sealed.ts";
import { escapeHtml, shorten } from "../../core/text.ts";
import type { Body } from "../../finish/body.ts";
import type { TextTools } from "../../finish/hooks.ts";
import { type CellOutput, readNotebook } from "./parse.ts";
import { CELL_MARK } from "./text.ts";
import type { SourceSlot } from "../../plan/sources/source-slots.ts";
import { elementsIn, replaceNode, serialize, textIn } from "../../finish/dom.ts";
import { escapeAttribute, fragmentOf } from "../../finish/fragment.ts";
import { highlightedLines, numberedLines } from "../../finish/listing.ts";
import { sanitize } from "../../finish/sanitize.ts";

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
function cellsOf(slot: SourceSlot & { kind: "source" }, tools: TextTools): string[] {
  const { strings } = unsealed(slot.markup);
  const cellHtml = fragmentOf(slot.templates["cell"] ?? "", ["code", "outputs", "copy", "copied"]);
  const outputHtml = fragmentOf(slot.templates["output"] ?? "", ["kind", "text", "html", "image", "alt"]);
  const notebook = readNotebook(tools.texts.get(slot) ?? "");
  const highlight = tools.highlighterFor(slot.path);
  let first = 1;
  return (notebook?.cells ?? []).map(({ kind, source, outputs }) => {
    if (kind !== "code") return "";
    const lines = numberedLines(highlightedLines(source, notebook?.language || "python", highlight), slot, first);
    first += lines.length;
    const shown = outputs
      .filter((output) => output.kind !== "markdown")
      .map((output) => outputValues(output, tools.rules.keepHtml))
      .filter(({ text, html, image }) => text || html || image);
    const [copy, copied] = [escapeAttribute(strings.copy), escapeAttribute(strings.copied)];
    return cellHtml({ code: lines.join(""), outputs: shown.map(outputHtml).join(""), copy, copied });
  });
}

function withCells(html: string, tools: TextTools): string {
  const cellsAt = memoize((number: string) => {
    const slot = tools.page.slots[`cells${number}`];
    return slot?.kind === "source" ? cellsOf(slot, tools) : [];
  });
  // A tag is matched too, so that nothing is put inside an attribute.
  const markOrTag = new RegExp(`${CELL_MARK.source}|<[a-z][^\\s>]* (?:"[^"]*"|[^">])*>`, "g");
  return html.replace(
    markOrTag,
    (whole, number?: string, at?: string) => (number && cellsAt(number)[Number(at)]) || whole,
  );
}

export function finishNotebooks(html: string, tools: TextTools, finish: (html: string) => Body): Body {
  const body = finish(html);
  return "cells0" in tools.page.slots ? { ...body, html: withCells(body.html, tools) } : body;
}
