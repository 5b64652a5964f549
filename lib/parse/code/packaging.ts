// ReaPack's packaging tags: `@noindex` marks a helper, and `@provides` names the files of a package.
// Both may also be written as `Key: value`.

import { type CommentLine, indentOf } from "./header/comments.ts";
import type { SourceFile } from "./source-file.ts";

export type Provision = {
  /** A path or a glob, from the script's folder or, after a leading `/`, from the root. */
  pattern: string;
  /** Where it is installed, if `>` says so. The pattern may then be `.`, the script itself. */
  target?: string;
  line: number;
};

export type Packaging = {
  /** The line of the `@noindex` tag. */
  noindex: number | undefined;
  provides: Provision[];
};

const NOINDEX = /^(?:@noindex(?:\s+true)?|noindex\s?:\s*true)$/i;
const PROVIDES = /^(?:@provides(?=\s|$)|provides\s?:)/i;

/** Reads `[nomain] lib/*.lua > tools/`. Undefined for the script itself and for a download from the web. */
function provisionIn(text: string): Omit<Provision, "line"> | undefined {
  const [pattern = "", target] = text
    .trim()
    .replace(/^\[[^\]]*\]/, "")
    .split(/\s>\s/, 2)
    .map((path) => path.trim().replaceAll("\\", "/"));
  // An init script's `Provides: nginx` names a service, not a file.
  if (!/[./*]/.test(pattern) || /\s(?:https?|file):\/\//.test(pattern)) return undefined;
  return target ? { pattern, target } : pattern === "." ? undefined : { pattern };
}

/** The value goes on for as long as lines are indented deeper than its key. */
function provisionsIn(lines: CommentLine[]): Provision[] {
  const provisions: Provision[] = [];
  let margin = Infinity;
  for (const { text, line } of lines) {
    if (text.trim() === "") continue;
    const continues = indentOf(text) > margin;
    const key = continues ? undefined : PROVIDES.exec(text.trim())?.[0];
    if (!continues) margin = key === undefined ? Infinity : indentOf(text);
    const provision = margin === Infinity ? undefined : provisionIn(text.trim().slice(key?.length));
    if (provision) provisions.push({ ...provision, line });
  }
  return provisions;
}

export function readPackaging({ source, leading }: SourceFile): Packaging | undefined {
  if (!/noindex|provides/i.test(source)) return undefined;
  // Lua's block comments often start each line with `*`, as in C.
  const blocks = leading.map(({ lines }) =>
    lines.map(({ text, line }) => ({ text: text.replace(/^\s*\*(?=\s)/, ""), line })),
  );
  const noindex = blocks.flat().find(({ text }) => NOINDEX.test(text.trim()))?.line;
  const provides = blocks.flatMap(provisionsIn);
  // Cloned, because V8's substrings of `source` would keep it in memory.
  return noindex === undefined && provides.length === 0 ? undefined : structuredClone({ noindex, provides });
}
