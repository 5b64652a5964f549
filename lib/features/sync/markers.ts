// Finds the part of a file that `codeshelf sync` writes.

export const START = "<!-- codeshelf:start -->";
export const END = "<!-- codeshelf:end -->";

/** Opens what `sync` writes, and so tells it from a table that was kept by hand. */
export const STAMP = '<!-- "codeshelf sync" writes this part. Edits here are lost. -->';

/** Offsets of the text between the markers. `line` is that of the first marker. */
export type Region = { from: number; to: number; line: number };
export type MarkerFault = { fault: string; line: number };

const MARKER = /(?<!`)<!-- ?codeshelf:(start|end) ?-->(?!`)/g;
const FENCE = /^ {0,3}(`{3,}|~{3,})(.*)/;

type Marker = { isStart: boolean; from: number; to: number; line: number };

/** A README may show the markers as code, which does not count. */
function markersIn(text: string): Marker[] {
  const markers: Marker[] = [];
  let fence: string | undefined;
  let offset = 0;
  for (const [at, line] of text.split(/(?<=\n|\r(?![\r\n]))/).entries()) {
    const [, run = "", rest = ""] = FENCE.exec(line) ?? [];
    const isInside = markers.at(-1)?.isStart ?? false;
    if (fence) fence = run.startsWith(fence) && rest.trim() === "" ? undefined : fence;
    else if (run && !isInside && !rest.includes("`")) fence = run;
    else if (!/^(?: {4}|\t)/.test(line) || isInside)
      for (const { 0: whole, 1: kind, index } of line.matchAll(MARKER))
        markers.push({
          isStart: kind === "start",
          from: offset + index,
          to: offset + index + whole.length,
          line: at + 1,
        });
    offset += line.length;
  }
  return markers;
}

/** Undefined for a text without markers. */
export function regionIn(text: string): Region | MarkerFault | undefined {
  if (!text.includes("codeshelf:")) return undefined;
  const [first, second, third] = markersIn(text);
  if (!first) return undefined;
  if (!first.isStart) return { fault: `no ${START} comes before this marker; add one`, line: first.line };
  if (!second || second.isStart) return { fault: `this marker is not closed; add ${END}`, line: first.line };
  if (third) return { fault: "a file may have only one pair of markers; remove this one", line: third.line };
  return { from: first.to, to: second.from, line: first.line };
}
