// Updates a file whose lines come from different sources. A rebuild computes only the changed lines, and copies the
// rest from the previous file.

import { derivedUncached, NOTHING, type Sealed, sealOf, unsealed } from "../core/sealed.ts";

const markOf = (line: Sealed<string>): string => sealOf(line).slice(0, 12);

/** What the cache stores for such a file: a hash for each line. */
export function marksOf(lines: Sealed<string>[]): string {
  return lines.map(markOf).join(" ");
}

/** `marks` are the line hashes from the previous build. */
export function withKeptLines(lines: Sealed<string>[], marks: string, readLast: () => string): Sealed<string> {
  return derivedUncached(NOTHING, () => {
    const lastLines = readLast().split("\n");
    const kept = new Map(marks.split(" ").map((mark, at) => [mark, lastLines[at]]));
    return lines.map((line) => `${kept.get(markOf(line)) ?? unsealed(line)}\n`).join("");
  });
}
