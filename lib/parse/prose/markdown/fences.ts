// A quick scan for simple code fences: not indented, with a plain language name or none.
//
// It is not a parser, and may mistake lines in an HTML block for a fence. Use it only where a mistake is harmless, as
// in highlighting ahead of time, or is detected later, as in batches.

import type { Span } from "./tables.ts";

export type Fence = Span & { language: string };

const FENCE_LINE = /\n(`{3,}|~{3,})([^\n]*)/g;

/** The text of each lacks the last line break, and holds nothing that could end a fence. */
export function plainFencesOf(markdown: string): Fence[] {
  const fences: Fence[] = [];
  let open: { marks: string; info: string; from: number } | undefined;
  for (const { 0: line, 1: marks = "", 2: rest = "", index } of `\n${markdown}`.matchAll(FENCE_LINE)) {
    const info = rest.trim();
    if (!open) open = info.includes("`") ? undefined : { marks, info, from: index + line.length };
    else if (info === "" && marks.startsWith(open.marks)) {
      const text = markdown.slice(open.from, index - 1);
      const isPlain = /^[\w+#-]*$/.test(open.info) && !text.includes("```") && !text.includes("~~~");
      if (isPlain) fences.push({ from: open.from, text, language: open.info });
      open = undefined;
    }
  }
  return fences;
}
