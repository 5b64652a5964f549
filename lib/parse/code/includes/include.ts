// One file's mention of another that it needs.

export type Include = {
  /** With `/`, relative to the including file. */
  target: string;
  line: number;
  /** The text on that line which names the file. */
  written: string;
  /**
   * Where else it may be: `anywhere` that a compiler is told to look, or in the folders `above`. Only running the
   * script would tell for one of the latter, so it may well lie outside the archive.
   */
  searched?: "anywhere" | "above";
};

/** Gives the line of each offset, which must come in rising order. */
export function lineCounter(source: string): (offset: number) => number {
  let [line, next] = [1, source.indexOf("\n")];
  return (offset) => {
    for (; next !== -1 && next < offset; next = source.indexOf("\n", next + 1)) line++;
    return line;
  };
}
