// Footnotes, with a link back to each place that cites one.

import { type Element, type ParentNode } from "domhandler";
import { groupBy } from "../core/collections.ts";
import { UNSEEN } from "../parse/prose/markdown/mod.ts";
import { classesOf, element, elementsIn, replaceNode } from "./dom.ts";

export function dropUnseen(root: ParentNode): void {
  for (const node of elementsIn(root)) if (UNSEEN in node.attribs) replaceNode(node, []);
}

/** pandoc 3.1 writes an `aside`, which the sanitiser would drop. */
export function withNotesInSection(root: ParentNode): void {
  for (const node of elementsIn(root))
    if (node.name === "aside" && node.attribs["role"] === "doc-endnotes") node.name = "section";
}

/** `elements` are all of the page's. */
export function finishFootnotes(section: Element, elements: Element[]): void {
  section.attribs = { class: "footnotes", role: "doc-endnotes" };
  const later = groupBy(
    elements.flatMap(({ attribs }) => /^fnref\d+-\d+$/.exec(attribs["id"] ?? "") ?? []),
    (id) => `#${id.split("-")[0]}`,
  );
  for (const back of elementsIn(section).filter((node) => classesOf(node).includes("footnote-back"))) {
    const more = (later.get(back.attribs["href"] ?? "") ?? []).flatMap((id, at) => [
      " ",
      element("a", { ...back.attribs, href: `#${id}` }, ["↩︎", element("sup", {}, [String(at + 2)])]),
    ]);
    if (more.length > 0) replaceNode(back, [back, ...more]);
  }
}
