// kramdown's `{: .class #id key="value" }`, after a link or the like, or on a line below or above a block.

import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { classesOf } from "../../finish/dom.ts";
import type { Edit } from "../../parse/prose/markdown/mod.ts";
import { type Mark, markOf } from "./marks.ts";

const LIST = /\{:([^{}\n]{1,1000})\}/g;
const ATTRIBUTE = /([.#])([^\s.#"'=]+)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"']+))/gi;
const BLOCK = /^(?:p|h[1-6]|[uod]l|table|blockquote|pre|div|figure|hr|details)$/;

/** `prose` is the text with its code blanked. */
export function attributeListEdits(text: string, prose: string): Edit[] {
  return [...prose.matchAll(LIST)].flatMap(({ 0: whole, 1: list = "", index }): Edit[] => {
    if (list.trim() === "" || list.replace(ATTRIBUTE, "").trim() !== "") return [];
    const to = index + whole.length;
    const marked = (kind: string, from = index): Edit[] => [{ from, to, text: markOf({ kind, text: list }) }];
    if (/[)\]*_`]/.test(text[index - 1] ?? "")) return marked("inline");
    if (!/^[ \t]*(?:\n|$)/.test(text.slice(to, to + 80))) return [];
    const [line = "", above = ""] = text
      .slice(Math.max(0, index - 500), index)
      .split("\n")
      .reverse();
    if (/^[\s>]*$/.test(line)) return marked(/^[\s>]*$/.test(above) ? "next" : "block");
    return /^[ >]*#{1,6} /.test(line) ? marked("block", index - (line.length - line.trimEnd().length)) : [];
  });
}

function neighbour(siblings: ChildNode[], at: number, step: number): Element | undefined {
  const node = siblings[at + step];
  if (node && isTag(node)) return node;
  return node && isText(node) && node.data.trim() === "" ? neighbour(siblings, at + step, step) : undefined;
}

function targetOf(kind: string, siblings: ChildNode[], at: number): Element | undefined {
  const node = neighbour(siblings, at, kind === "next" ? 1 : -1);
  if (kind === "inline" || (node && BLOCK.test(node.name))) return node;
  // The text of a heading or of a tight list's item has no paragraph around it.
  const parent = siblings[at]?.parent;
  return parent && isTag(parent) ? parent : undefined;
}

/** The sanitiser runs afterwards, and drops what `rawHtml` does not allow. */
export function applyAttributeList({ kind, text }: Mark, siblings: ChildNode[], at: number): void {
  const target = targetOf(kind, siblings, at);
  if (!target) return;
  for (const [, sign, name = "", key = "id", ...values] of text.matchAll(ATTRIBUTE)) {
    if (sign === ".") target.attribs["class"] = [...classesOf(target), name].join(" ");
    else target.attribs[key.toLowerCase()] = sign ? name : (values.find(Boolean) ?? "");
  }
}
