// Unwraps a comment's hard-wrapped prose.

/** A line was wrapped if the next word would have taken it past this. */
const NARROWEST = 60;
const OWN_LINE = /^(?:\s|[-*+•#>|] |\d+[.)] |[\w -]{1,20}: |$)/;
const COLUMNS = /\S(?: {3}|\t)/;

export function unwrapped(text: string): string {
  const lines = text.split("\n");
  return lines
    .map((line, at) => {
      const next = lines[at + 1];
      if (next === undefined) return line;
      const isFull = line.length > NARROWEST / 2 && line.length + (/^\S*/.exec(next)?.[0].length ?? 0) >= NARROWEST;
      const isWrapped = isFull && !OWN_LINE.test(next) && !/^\s|:$/.test(line) && !COLUMNS.test(line);
      return isWrapped ? `${line.trimEnd()} ` : `${line}\n`;
    })
    .join("");
}
