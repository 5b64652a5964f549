// A format for pages that a feature reads by itself, without pandoc.

import type { Edit } from "./markdown/mod.ts";
import type { Span } from "./markdown/tables.ts";

/** A text with a one-letter placeholder for each value. `values` gives their positions and contents. */
export type WithStandIns = { draft: string; values: Edit[] };

export type PageFormat = {
  /** The site reads them once the `formats` setting names one. */
  extensions: string[];
  toMarkdown(text: string): string;
  /** Puts the values in, escaped so that none of them becomes markup. */
  withValues(text: WithStandIns): string;
};

/** The values that lie in each of `spans`. Both are in order. */
export function* valuesIn<Each extends Span>(spans: Iterable<Each>, values: Edit[]): Generator<[Each, Edit[]]> {
  let next = 0;
  for (const span of spans) {
    while ((values[next]?.from ?? Infinity) < span.from) next++;
    const first = next;
    while ((values[next]?.from ?? Infinity) < span.from + span.text.length) next++;
    if (next > first) yield [span, values.slice(first, next)];
  }
}
