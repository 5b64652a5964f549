// One file's mention of another that it needs.

export type Include = {
  /** With `/`, relative to the including file. A `*` stands for any part of a name, and a final `/` for a whole folder. */
  target: string;
  /** What may follow the target, in the order in which the language tries it: `[".lua", "/init.lua"]`. */
  endings?: string[];
  line: number;
  /** The text on that line which names the file. */
  written: string;
  /**
   * Where it may be: only `beside` the file, `anywhere` that a compiler is told to look, or also in the folders `above`.
   * One with `above` or `beside` may well lie outside the archive, so `check` does not demand it.
   */
  searched?: "anywhere" | "above" | "beside";
  /** Further folders that the script puts on its search path. */
  folders?: string[];
  /** The script looks for it nowhere but next to itself, so a download without it is not whole. */
  local?: boolean;
  /** The file is read or run, and is not a part of the script's own code. */
  named?: boolean;
};

/** Gives the line of each offset, which must come in rising order. */
export function lineCounter(source: string): (offset: number) => number {
  let [line, next] = [1, source.indexOf("\n")];
  return (offset) => {
    for (; next !== -1 && next < offset; next = source.indexOf("\n", next + 1)) line++;
    return line;
  };
}
