// pandoc prints a footnote again for each reference, and loops forever on notes that refer to each other. So it gets
// only the first reference to each, and we write the others as the links that it would make.

import { groupBy } from "../../../../core/collections.ts";
import type { Block, Container } from "../blocks.ts";
import { labelKey } from "../definitions.ts";
import { type Edit, inserted, replaced } from "../edits.ts";
import type { Span } from "../tables.ts";

/** `note` is the footnote that it stands in. */
export type Citation = Span & { note: Container | undefined };

/** Marks a helper element that only makes pandoc print notes. The finish stage removes it. */
export const UNSEEN = "data-unseen";

const HEAD = /(\[\^[^\s[\]]+\]):([ \t]*)/y;

export function noteAround({ containers }: Block): Container | undefined {
  return containers.findLast(({ kind }) => kind === "footnote");
}

function headOf(markdown: string, { from }: Container): { key: string; gap: Span } {
  HEAD.lastIndex = from;
  const [, label = "", gap = ""] = HEAD.exec(markdown) ?? [];
  return { key: labelKey(label), gap: { from: from + label.length + 1, text: gap } };
}

function linkTo(number: number, count: number): string {
  const id = `fnref${number}${count > 1 ? `-${count}` : ""}`;
  return `<a href="#fn${number}" class="footnote-ref" id="${id}" role="doc-noteref"><sup>${number}</sup></a>`;
}

export function footnoteEdits(markdown: string, blocks: Block[], citations: Citation[]): Edit[] {
  const notes = [...new Set(blocks.flatMap((block) => noteAround(block) ?? []))];
  const byKey = groupBy(notes, (note) => headOf(markdown, note).key);
  const byPlace = groupBy(citations, ({ note }) => note);
  // More than one space would make the note's text code.
  const gaps = notes.map((note) => headOf(markdown, note).gap).filter(({ text }) => text !== " " && text !== "");
  const edits = gaps.map((gap) => replaced(gap, " "));
  const cited = new Map<string, { number: number; count: number }>();
  const unseen: string[] = [];
  let last = 0;
  // The queue grows by the citations in each note that is cited.
  const queue = [...(byPlace.get(undefined) ?? [])];
  for (const citation of queue) {
    const key = labelKey(citation.text);
    const note = byKey.get(key)?.[0];
    if (!note) continue;
    const known = cited.get(key) ?? { number: cited.size + 1, count: 0 };
    cited.set(key, known);
    if (++known.count > 1 || citation.note) edits.push(replaced(citation, linkTo(known.number, known.count)));
    if (known.count > 1) continue;
    for (const inner of byPlace.get(note) ?? []) queue.push(inner);
    if (citation.note) unseen.push(citation.text);
    else last = citation.from + citation.text.length;
  }
  return unseen.length > 0 ? [...edits, inserted(last, `<span ${UNSEEN}>${unseen.join(" ")}</span>`)] : edits;
}
