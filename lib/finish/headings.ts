// GitHub's heading anchors, the title shown only once, and the table of contents.

import { type ChildNode, type Element, isTag } from "domhandler";
import Slugger, { slug } from "github-slugger";
import { element, replaceNode, serialize, setChildren, textIn } from "./dom.ts";

export function isHeading(node: Element): boolean {
  return /^h[1-6]$/.test(node.name);
}

function levelOf(heading: Element): number {
  return Number(heading.name.slice(1));
}

/** GitHub makes the anchor before it turns `:rocket:` into a picture. */
function anchorText(node: ChildNode): string {
  if (!isTag(node) || node.name === "math") return textIn(node);
  return node.attribs["data-emoji"] ?? node.children.map(anchorText).join("");
}

export function giveAnchors(headings: Element[], elements: Element[]): void {
  const slugger = new Slugger();
  for (const { attribs } of elements) if (attribs["id"]) slugger.occurrences[attribs["id"]] = 0;
  for (const heading of headings) {
    const text = anchorText(heading);
    heading.attribs["id"] ||= slugger.slug(slug(text) ? text : "section");
  }
}

/** Takes the title out of the text and gives its HTML. Its anchor stays behind. */
export function liftTitle(heading: Element): string {
  replaceNode(heading, [element("span", { id: heading.attribs["id"] ?? "" })]);
  return serialize(heading.children);
}

/** The two highest levels, as nested lists. */
export function tableOfContents(headings: Element[]): string {
  const top = Math.min(...new Set(headings.map(levelOf)));
  const items: { item: Element; below: Element[] }[] = [];
  for (const heading of headings.filter((each) => levelOf(each) <= top + 1 && textIn(each).trim())) {
    const item = element("li", {}, [
      element("a", { href: `#${encodeURIComponent(heading.attribs["id"] ?? "")}` }, [textIn(heading)]),
    ]);
    const parent = levelOf(heading) > top ? items.at(-1) : undefined;
    if (parent) parent.below.push(item);
    else items.push({ item, below: [] });
  }
  for (const { item, below } of items)
    if (below.length > 0) setChildren(item, [...item.children, element("ul", {}, below)]);
  return items.length > 0
    ? serialize([
        element(
          "ul",
          {},
          items.map(({ item }) => item),
        ),
      ])
    : "";
}
