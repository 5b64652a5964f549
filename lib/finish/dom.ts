// Small helpers over the parsed HTML.

import { render } from "dom-serializer";
import { type ChildNode, Element, isTag, isText, type ParentNode, Text } from "domhandler";

export function element(
  name: string,
  attributes: Record<string, string>,
  children: (ChildNode | string)[] = [],
): Element {
  const made = new Element(name, attributes);
  setChildren(made, children);
  return made;
}

export function setChildren(parent: ParentNode, children: (ChildNode | string)[]): void {
  parent.children = children.map((child) => (typeof child === "string" ? new Text(child) : child));
  for (const child of parent.children) child.parent = parent;
}

export function replaceNode(node: ChildNode, replacements: (ChildNode | string)[]): void {
  if (node.parent)
    setChildren(
      node.parent,
      node.parent.children.flatMap((child) => (child === node ? replacements : [child])),
    );
}

/** In document order. */
export function elementsIn(parent: ParentNode, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (!isTag(child)) continue;
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

export function textIn(node: ChildNode): string {
  return isText(node) ? node.data : isTag(node) && node.name !== "annotation" ? node.children.map(textIn).join("") : "";
}

export function classesOf({ attribs }: Element): string[] {
  return attribs["class"]?.split(/\s+/).filter(Boolean) ?? [];
}

export function serialize(nodes: ChildNode[]): string {
  return render(nodes, { encodeEntities: "utf8", emptyAttrs: true });
}
