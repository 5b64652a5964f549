// Reads the version from earlier texts of a script, far faster than parsing each of them.

import type { Finding } from "../../../core/fact.ts";
import { escapeRegExp } from "../../../core/text.ts";
import { versionIn } from "./versions.ts";

const LONGEST_LEAD = 200;

/** Finds the text before the version in the current file, such as `# Version:`, and looks for that in earlier texts. */
export function versionReader(present: string, { value, line }: Finding<string>): (text: string) => string | undefined {
  const start = present.split("\n", line - 1).reduce((offset, each) => offset + each.length + 1, 0);
  const window = present.slice(start, start + LONGEST_LEAD + value.length);
  const lead = window.slice(0, Math.max(0, window.indexOf(value))).replace(/(?<![a-z])v$|["'`]v?$/i, "");
  const words = lead.match(/[\p{L}\p{N}]+|\S/gu) ?? [];
  if (!/\p{L}/u.test(lead)) return () => undefined;
  const pattern = new RegExp(
    `^[ \\t]*${words.map(escapeRegExp).join("\\s{0,80}")}\\s{0,80}["'\`]?([^"'\`;\\n]{1,80})`,
    "m",
  );
  return (text) => versionIn(pattern.exec(text)?.[1] ?? "");
}
