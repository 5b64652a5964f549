// The table of contents.

import type { Element } from "domhandler";
import { element, serialize, textIn } from "./dom.ts";

type Item = { heading: Element; level: number; below: Item[] };

function listOf(items: Item[]): Element[] {
  const entries = items.map(({ heading, below }) => {
    const link = element("a", { href: `#${encodeURIComponent(heading.attribs["id"] ?? "")}` }, [textIn(heading)]);
    return element("li", {}, [link, ...listOf(below)]);
  });
  return entries.length > 0 ? [element("ul", {}, entries)] : [];
}

/** Nested lists of the headings down to level `depth`, by default of the two highest levels. */
export function tableOfContents(headings: Element[], depth?: number): string {
  const items = headings.map((heading): Item => ({ heading, level: Number(heading.name.slice(1)), below: [] }));
  const top = Math.min(...new Set(items.map(({ level }) => level)));
  const deepest = Math.max(top, depth ?? top + 1);
  const roots: Item[] = [];
  let open: Item[] = [];
  for (const item of items.filter(({ heading, level }) => level <= deepest && textIn(heading).trim())) {
    open = open.filter(({ level }) => level < item.level);
    (open.at(-1)?.below ?? roots).push(item);
    open.push(item);
  }
  return serialize(listOf(roots));
}
