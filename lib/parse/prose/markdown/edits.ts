// Changes to a text at known places.

import type { Span } from "./tables.ts";

export type Edit = { from: number; to: number; text: string };

export function inserted(at: number, text: string): Edit {
  return { from: at, to: at, text };
}

export function replaced(span: Span, text: string): Edit {
  return { from: span.from, to: span.from + span.text.length, text };
}

/** If edits overlap, only the first is applied. */
export function edited(text: string, edits: Edit[]): string {
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (edit.from < done) continue;
    result += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return result + text.slice(done);
}
