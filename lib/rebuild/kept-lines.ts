// A file whose lines come from different sources. A rebuild makes the lines that changed, and takes the rest from the
// file as it was.

import { fleeting, NOTHING, type Sealed, sealOf, unsealed } from "../core/sealed.ts";

const markOf = (line: Sealed<string>): string => sealOf(line).slice(0, 12);

/** What the cache holds of such a file. */
export function marksOf(lines: Sealed<string>[]): string {
  return lines.map(markOf).join(" ");
}

/** `marks` are those that the file was last made from. */
export function withKeptLines(lines: Sealed<string>[], marks: string, readLast: () => string): Sealed<string> {
  return fleeting(NOTHING, () => {
    const lastLines = readLast().split("\n");
    const kept = new Map(marks.split(" ").map((mark, at) => [mark, lastLines[at]]));
    return lines.map((line) => `${kept.get(markOf(line)) ?? unsealed(line)}\n`).join("");
  });
}
