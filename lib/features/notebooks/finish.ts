// A notebook's code cells and their saved outputs, put in at their marks in the page's text.

import type { ChildNode } from "domhandler";
import { parseDocument } from "htmlparser2";
import { memoize } from "../../core/collections.ts";
import { unsealed } from "../../core/sealed.ts";
import { escapeHtml, shorten } from "../../core/text.ts";
import type { Body } from "../../finish/body.ts";
import type { TextTools } from "../../finish/hooks.ts";
import { type CellOutput, type Notebook, readNotebook } from "./parse.ts";
import { ATTACHMENT_MARK, CELL_MARK, jupyterAnchor, outputRuns } from "./text.ts";
import type { SourceSlot } from "../../plan/sources/types.ts";
import { element, elementsIn, replaceNode, serialize, textIn } from "../../finish/dom.ts";
import { escapeAttribute, fragmentOf } from "../../finish/fragment.ts";
import { highlightedLines, numberedLines } from "../../finish/listing.ts";
import { sanitize } from "../../finish/sanitize.ts";

const UNSHOWN = ["script", "style", "iframe", "noscript", "title"];

/** Sanitises an output's HTML. Empty if nothing visible is left, as with a widget that is all script. */
export function limitedHtml(html: string): string {
  const root = parseDocument(html);
  for (const node of elementsIn(root)) if (UNSHOWN.includes(node.name)) replaceNode(node, []);
  sanitize(root, false);
  const elements = elementsIn(root);
  for (const node of elements) {
    // A library may give every table the same ids, which must be unique in a page.
    delete node.attribs["id"];
    if (node.name === "img") node.attribs["alt"] ??= "";
    if (node.name === "th" && textIn(node).trim() === "") node.name = "td";
  }
  const isSeen = elements.some(({ name }) => name === "img") || root.children.some((node) => textIn(node).trim());
  return isSeen ? serialize(root.children) : "";
}

type OutputValues = Record<"kind" | "text" | "html" | "image" | "alt" | "note", string>;

function outputValues(output: CellOutput, keepHtml: boolean, notShown: string): OutputValues {
  const none = { kind: output.kind, text: "", html: "", image: "", alt: "", note: "" };
  if (output.kind === "image") {
    const image = `data:${output.mediaType};base64,${output.base64}`;
    return { ...none, image, alt: escapeAttribute(shorten(output.text, 120)) };
  }
  const html = output.kind !== "html" ? "" : keepHtml ? output.html : limitedHtml(output.html);
  if (html) return { ...none, html };
  // HTML that is only a script just loads a library. If it also has an element to draw in, it is a chart.
  const isInteractive =
    output.kind === "interactive" || (output.kind === "html" && /<(?:div|iframe|canvas|svg)\b/i.test(output.html));
  return { ...none, text: escapeHtml(output.text.trimEnd()), note: isInteractive ? escapeHtml(notShown) : "" };
}

/** HTML by cell and by run of outputs. Line numbers continue through the notebook, so that each line has an anchor. */
function cellsOf(notebook: Notebook, slot: SourceSlot & { kind: "source" }, tools: TextTools): string[][] {
  const { strings } = unsealed(slot.markup);
  const cellHtml = fragmentOf(slot.templates["cell"] ?? "", ["code", "outputs", "copy", "copied"]);
  const outputHtml = fragmentOf(slot.templates["output"] ?? "", ["kind", "text", "html", "image", "alt", "note"]);
  const highlight = tools.highlighterFor(slot.path);
  let first = 1;
  return notebook.cells.map(({ kind, source, outputs }) => {
    if (kind !== "code") return [];
    const lines = numberedLines(highlightedLines(source, notebook.language || "python", highlight), slot, first);
    first += lines.length;
    const [own = "", ...later] = outputRuns(outputs).map(({ others }) =>
      others
        .map((output) => outputValues(output, tools.rules.keepHtml, strings.notShown))
        .filter(({ text, html, image, note }) => text || html || image || note)
        .map(outputHtml)
        .join(""),
    );
    const [copy, copied] = [escapeAttribute(strings.copy), escapeAttribute(strings.copied)];
    return [cellHtml({ code: lines.join(""), outputs: own, copy, copied }), ...later];
  });
}

function withCells(html: string, tools: TextTools): string {
  const notebookAt = memoize((number: string) => {
    const slot = tools.page.slots[`cells${number}`];
    const notebook = slot?.kind === "source" && readNotebook(tools.texts.get(slot) ?? "");
    return notebook ? { cells: notebook.cells, html: cellsOf(notebook, slot, tools) } : { cells: [], html: [] };
  });
  // A tag is matched too, so that no cell is put inside an attribute.
  const markOrTag = new RegExp(`${CELL_MARK.source}|<[a-z][^\\s>]* (?:"[^"]*"|[^">])*>`, "g");
  const picture = (whole: string, number: string, cell: string, at: string): string =>
    notebookAt(number).cells[Number(cell)]?.attachments?.[Number(at)]?.address ?? whole;
  return html.replace(markOrTag, (whole, number?: string, cell?: string, run = "0") =>
    number === undefined
      ? whole.replace(ATTACHMENT_MARK, picture)
      : (notebookAt(number).html[Number(cell)]?.[Number(run)] ?? whole),
  );
}

/** Adds Jupyter's anchor to each heading and for the page's title, so that links written in Jupyter work. */
function withJupyterAnchors({ html, anchors }: Body, title: string): Pick<Body, "html" | "anchors"> {
  const taken = new Set(anchors);
  const markFor = (heading: string): ChildNode[] => {
    const id = jupyterAnchor(heading);
    // `L3` is a line of code.
    if (id === "" || taken.has(id) || /^(?:L\d+$|site\.)/.test(id)) return [];
    taken.add(id);
    return [element("span", { id })];
  };
  const marked = html.replace(/<h[1-6] [^<>]*>(?=([^]{0,5000}?)<\/h[1-6]>)/g, (tag, inner: string) => {
    return tag + serialize(markFor(parseDocument(inner).children.map(textIn).join("")));
  });
  return { html: serialize(markFor(title)) + marked, anchors: [...taken] };
}

export function finishNotebooks(html: string, tools: TextTools, finish: (html: string) => Body): Body {
  const body = finish(html);
  const slot = tools.page.slots["cells0"];
  if (slot?.kind !== "source") return body;
  const anchored = withJupyterAnchors(body, slot.title ?? "");
  return { ...body, ...anchored, html: withCells(anchored.html, tools) };
}
