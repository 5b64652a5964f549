// Link definitions, such as `[label]: address "Title"`.

import type { Block } from "./blocks.ts";

/** Labels match in any letter case and with any white space. */
export function labelKey(label: string): string {
  return label.trim().replace(/\s+/g, " ").toLowerCase();
}

/** The parts of a block of the kind `definition`, as written. */
export function definedBy({ text }: Block): { label: string; address: string } {
  const end = text.indexOf("]:");
  const address = /^\s*(<[^>]*>|\S*)/.exec(text.slice(end + 2))?.[1] ?? "";
  return { label: text.slice(1, end), address };
}

/** Addresses by `labelKey`. Of two definitions with one label, the first counts. */
export function definitionsAmong(blocks: Iterable<Block>): Map<string, string> {
  const definitions = [...blocks].filter(({ kind }) => kind === "definition").map(definedBy);
  return new Map(definitions.reverse().map(({ label, address }) => [labelKey(label), address]));
}
