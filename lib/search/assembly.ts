// Puts the index's files together from the lines that its segments give, in whatever order those are indexed.

import { groupBy } from "../core/collections.ts";
import type { Sealed } from "../core/sealed.ts";
import type { Segment } from "./segment.ts";

/** `at` is its place among the results of `indexSegment`. A rebuild sets `text` if the last build's still holds. */
export type IndexLine = { segment: Sealed<Segment>; at: number; text?: string | undefined };

export type Assembly<File> = {
  /** Those that must be indexed. */
  segments: Sealed<Segment>[];
  /** The texts of the files that wait for no segment. */
  ready: [File, string][];
  /** Takes a segment's results, and gives the texts of the files that are complete with them. */
  add(segment: Sealed<Segment>, results: string[]): [File, string][];
};

/** A line of a classic script, which hands its data to the search. */
export function scriptLineOf(json: string): string {
  return `codeshelf.take(${json});`;
}

export function assemblyOf<File extends { lines: IndexLine[] }>(files: File[]): Assembly<File> {
  const drafts = files.map((file) => ({ file, texts: file.lines.map(({ text }) => text) }));
  const gaps = groupBy(
    drafts.flatMap((draft) =>
      draft.file.lines.flatMap((line, row) => (line.text === undefined ? { draft, row, line } : [])),
    ),
    ({ line }) => line.segment,
  );
  // `splice` lets go of the lines, since a large index does not fit into memory.
  const finished = (some: typeof drafts): [File, string][] =>
    some
      .filter(({ texts }) => !texts.includes(undefined))
      .map(({ file, texts }) => [file, [...texts.splice(0), ""].join("\n")]);
  return {
    segments: [...gaps.keys()],
    ready: finished(drafts),
    add(segment, results) {
      const filled = gaps.get(segment) ?? [];
      for (const { draft, row, line } of filled) draft.texts[row] = scriptLineOf(results[line.at] ?? "");
      return finished(filled.map(({ draft }) => draft));
    },
  };
}
