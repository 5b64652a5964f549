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
   * Where to look: only `beside` the file, also in the folders `above`, or `anywhere`, as on a compiler's search path.
   * With `beside` or `above` the file may be outside the archive, so `check` does not report it as missing.
   */
  searched?: "anywhere" | "above" | "beside";
  /** It starts from a folder that the script works out. If all else fails, it means the one file of that name. */
  byName?: boolean;
  /** `target` is an ending for the script's own name: `.conf` in backup.sh means backup.conf or backup.sh.conf. */
  afterOwnName?: boolean;
  /** Further folders that the script puts on its search path. */
  folders?: string[];
  /** The script looks only relative to itself, so a download without this file is incomplete. */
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
