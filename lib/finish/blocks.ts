// Alerts, images, task lists, tables and code: made alike on every pandoc, and usable by keyboard.

import { type ChildNode, type Element, isTag, isText, ProcessingInstruction, Text } from "domhandler";
import { decodeXML } from "entities/decode";
import { shorten } from "../core/text.ts";
import { rawAddressOf } from "../plan/forge-links.ts";
import { classesOf, element, replaceNode, setChildren, textIn } from "./dom.ts";

export type Highlighter = (code: string, language: string) => string | undefined;

const AS_SERIALIZED: Record<string, string> = { "&quot;": '"', "&#x27;": "'", "\xa0": "&nbsp;" };

/** `> [!NOTE]` */
export function finishQuote(quote: Element, titles: Record<string, string>): void {
  const paragraph = quote.children.find(isTag);
  const text = paragraph?.name === "p" ? paragraph.children[0] : undefined;
  const [mark, name] =
    (text && isText(text) && /^\[!(note|tip|important|warning|caution)\](?:\s+|$)/i.exec(text.data)) || [];
  if (!paragraph || !text || !isText(text) || !mark || !name) return;
  text.data = text.data.slice(mark.length);
  const after = paragraph.children[1];
  if (text.data === "" && after && isTag(after) && after.name === "br") replaceNode(after, []);
  if (text.data === "" && paragraph.children.length === 1) replaceNode(paragraph, []);
  const kind = name.toLowerCase();
  quote.name = "div";
  quote.attribs = { class: `alert alert-${kind}`, role: "note" };
  setChildren(quote, [element("p", { class: "alert-title" }, [titles[kind] ?? kind]), ...quote.children]);
}

/** `logo.png#gh-dark-mode-only`, on an image or on the link around one. */
export function markTheme(node: Element): void {
  const theme = /#gh-(dark|light)-mode-only$/.exec(node.attribs["src"] ?? node.attribs["href"] ?? "");
  if (!theme) return;
  node.attribs["class"] = [...classesOf(node), `only-${theme[1]}`].join(" ");
  node.attribs["src" in node.attribs ? "src" : "href"] = theme.input.slice(0, theme.index) || "#";
}

export function finishImage({ attribs }: Element): void {
  attribs["alt"] ??= "";
  if (attribs["src"]) attribs["src"] = rawAddressOf(attribs["src"]);
}

export function finishCheckbox(box: Element): void {
  if (box.parent && isTag(box.parent) && box.parent.name === "label") return;
  const siblings = box.parent?.children ?? [];
  const next = siblings[siblings.indexOf(box) + 1];
  if (next && isText(next)) next.data = ` ${next.data.trimStart()}`;
  const label = shorten(siblings.map(textIn).join(""), 80) || "-";
  box.attribs = {
    type: "checkbox",
    class: "task",
    disabled: "",
    ...("checked" in box.attribs && { checked: "" }),
    "aria-label": label,
  };
}

/**
 * Avoids a DOM node for each of thousands of spans: a processing instruction is serialised verbatim between `<` and
 * `>`.
 */
function nodesOfHighlighted(html: string): ChildNode[] {
  const [from, to] = [html.indexOf("<"), html.lastIndexOf(">")];
  if (from === -1) return [new Text(decodeXML(html))];
  const spans = html.slice(from + 1, to).replace(/&quot;|&#x27;|\xa0/g, (found) => AS_SERIALIZED[found] ?? found);
  const [before, after] = [html.slice(0, from), html.slice(to + 1)];
  return [new Text(decodeXML(before)), new ProcessingInstruction("", spans), new Text(decodeXML(after))];
}

export function finishCode(pre: Element, highlight: Highlighter): void {
  const code = pre.children.find(isTag);
  const language = [...classesOf(pre), pre.attribs["lang"]]
    .find((name) => name && name !== "sourceCode")
    ?.split(/[,{:]/)[0];
  pre.attribs = {
    ...(pre.attribs["id"] && { id: pre.attribs["id"] }),
    ...(language && { "data-language": language }),
    tabindex: "0",
  };
  const html = language && code?.name === "code" && code.children.every(isText) && highlight(textIn(code), language);
  if (code && html) setChildren(code, nodesOfHighlighted(html));
}

/** pandoc leaves a formula that it cannot read as text in a span. */
export function isFailedMath(node: Element): boolean {
  return node.name === "span" && classesOf(node).includes("math") && node.children.every(isText);
}
