// Bounds the nesting of a page's HTML, which all later steps walk by recursion.

import { type ChildNode, isTag, isText, type ParentNode } from "domhandler";
import { LIMITS } from "../core/limits.ts";
import { setChildren } from "./dom.ts";

function textsIn(parent: ParentNode): ChildNode[] {
  const texts: ChildNode[] = [];
  const waiting = parent.children.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (isText(node)) texts.push(node);
    else if (isTag(node)) for (const child of node.children.toReversed()) waiting.push(child);
  }
  return texts;
}

/** Replaces elements beyond the depth limit by their text. Returns whether there were any. */
export function flattenTooDeep(parent: ParentNode, depth = 0): boolean {
  const elements = parent.children.filter(isTag);
  if (depth < LIMITS.nestingDepth) return elements.map((node) => flattenTooDeep(node, depth + 1)).includes(true);
  if (elements.length === 0) return false;
  // In SVG a script can hold elements, whose texts could join to `</script>`, so it is emptied instead.
  setChildren(parent, isTag(parent) && /^(?:script|style)$/.test(parent.name) ? [] : textsIn(parent));
  return true;
}
