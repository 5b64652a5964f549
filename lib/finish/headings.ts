// GitHub's heading anchors, and the title shown only once.

import { type ChildNode, type Element, isTag, isText } from "domhandler";
import Slugger, { slug } from "github-slugger";
import { HEADING_ID } from "../parse/prose/outline.ts";
import { element, replaceNode, serialize, setChildren, textIn } from "./dom.ts";

export function isHeading(node: Element): boolean {
  return /^h[1-6]$/.test(node.name);
}

/** GitHub makes the anchor before it turns `:rocket:` into a picture. */
function anchorText(node: ChildNode): string {
  if (!isTag(node) || node.name === "math") return textIn(node);
  return node.attribs["data-emoji"] ?? node.children.map(anchorText).join("");
}

/** Takes a closing `{#id}` out of the text, and gives the id. */
function takeOwnId(heading: Element): string | undefined {
  const last = heading.children.at(-1);
  const mark = last && isText(last) && last.data.endsWith("}") && HEADING_ID.exec(last.data);
  if (!mark) return undefined;
  last.data = last.data.slice(0, mark.index);
  return /\{:? ?#([^\s}]*)/.exec(mark[0])?.[1];
}

/** Whether a link to the element would arrive at the heading anyway, as with `<a id="usage"></a>` above it. */
function marksHeading(node: Element | undefined, heading: Element, elements: Element[], at: number): boolean {
  if (!node || textIn(node).trim() !== "") return node?.parent === heading;
  return elements.slice(Math.max(0, at - 2), at + 3).includes(node) && node.children.length === 0;
}

/** Gives each heading its id. Returns the extra anchors that it added. */
export function giveAnchors(elements: Element[]): string[] {
  const slugger = new Slugger();
  const taken = new Map(elements.flatMap((node) => (node.attribs["id"] ? [[node.attribs["id"], node] as const] : [])));
  const added: string[] = [];
  for (const [at, heading] of elements.entries()) {
    if (!isHeading(heading) || heading.attribs["id"]) continue;
    const text = slug(anchorText(heading)) ? anchorText(heading) : "section";
    let id = slugger.slug(text);
    if (marksHeading(taken.get(id), heading, elements, at)) delete taken.get(id)?.attribs["id"];
    else while (taken.has(id)) id = slugger.slug(text);
    taken.set((heading.attribs["id"] = id), heading);
    const own = takeOwnId(heading);
    if (!own || taken.has(own)) continue;
    taken.set(own, heading);
    setChildren(heading, [element("span", { id: own }), ...heading.children]);
    added.push(own);
  }
  return added;
}

function isBareAnchor(node: ChildNode): boolean {
  return isTag(node) && /^(?:a|span)$/.test(node.name) && node.children.length === 0;
}

/** Takes the title out of the text and gives its HTML. Its anchors stay behind. */
export function liftTitle(heading: Element): string {
  const anchors = heading.children.filter(isBareAnchor);
  replaceNode(heading, [element("span", { id: heading.attribs["id"] ?? "" }), ...anchors]);
  return serialize(heading.children.filter((child) => !anchors.includes(child)));
}
