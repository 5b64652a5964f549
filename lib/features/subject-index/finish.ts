// Gives each `<!-- term: .. -->` the anchor that the subject index links to.

import { type ChildNode, isComment, isTag, type ParentNode } from "domhandler";
import { markReader } from "./parse.ts";
import { element, setChildren } from "../../finish/dom.ts";
import { isHeading } from "../../finish/headings.ts";

export function anchorSubjects(root: ParentNode, html: string): void {
  if (!html.includes("term:")) return;
  const read = markReader();

  /** A heading's anchors go before it, as it may be lifted out of the text. */
  function visit(parent: ParentNode, beforeHeading?: ChildNode[]): void {
    const children = parent.children.flatMap((node): ChildNode[] => {
      if (isTag(node)) {
        const own: ChildNode[] = [];
        visit(node, beforeHeading ?? (isHeading(node) ? own : undefined));
        return [...own, node];
      }
      const mark = isComment(node) ? read(node.data) : undefined;
      if (!mark) return [node];
      const anchor = element("span", { id: mark.anchor });
      beforeHeading?.push(anchor);
      return beforeHeading ? [] : [anchor];
    });
    setChildren(parent, children);
  }

  visit(root);
}
