// A file of the search's index has a line from each of several segments. A rebuild copies those of unchanged segments
// from the previous file.

import { sealOf } from "../core/sealed.ts";
import type { IndexLine } from "../search/assembly.ts";

const markOf = ({ segment }: IndexLine): string => sealOf(segment).slice(0, 12);

/** What the cache stores for such a file: a hash for each line. */
export function marksOf(lines: IndexLine[]): string {
  return lines.map(markOf).join(" ");
}

/** `marks` and `lastText` are from the previous build. */
export function withKeptLines(lines: IndexLine[], marks: string, lastText: string): IndexLine[] {
  const lastLines = lastText.split("\n");
  const kept = new Map(marks.split(" ").map((mark, at) => [mark, lastLines[at]]));
  return lines.map((line) => ({ ...line, text: kept.get(markOf(line)) }));
}
