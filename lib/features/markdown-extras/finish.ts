// Applies the marks in a page's HTML, and takes them out.

import { isTag, type ParentNode } from "domhandler";
import { setChildren } from "../../finish/dom.ts";
import { applyAbbreviations } from "./abbreviations.ts";
import { applyAttributeList } from "./attribute-lists.ts";
import { setCommentsApart } from "./comments.ts";
import { MARK_START, markIn } from "./marks.ts";

export function finishMarks(root: ParentNode, html: string): void {
  if (!html.includes(MARK_START)) return;
  setCommentsApart(root);
  const definitions: string[] = [];
  function visit(parent: ParentNode): void {
    const { children } = parent;
    for (const [at, node] of children.entries()) {
      const mark = markIn(node);
      if (isTag(node)) visit(node);
      else if (mark?.kind === "abbreviation") definitions.push(mark.text);
      else if (mark) applyAttributeList(mark, children, at);
    }
    setChildren(
      parent,
      children.filter((node) => !markIn(node)),
    );
  }
  visit(root);
  applyAbbreviations(root, definitions);
}
