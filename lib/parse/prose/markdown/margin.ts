// The prefix that a line needs to stay inside its block quotes and lists.

import type { Container } from "./blocks.ts";

const ITEM_MARK = /[ \t]*(?:[-+*]|\d+[.)])(?: {1,4}(?=\S)|\t|( ?))/y;

export function widthOf(text: string): number {
  return [...text].reduce((column, char) => column + (char === "\t" ? 4 - (column % 4) : 1), 0);
}

/** The part of its line that comes before `at`. */
export function lineBefore(markdown: string, at: number): string {
  return at === 0 ? "" : markdown.slice(markdown.lastIndexOf("\n", at - 1) + 1, at);
}

function indentOfItem(markdown: string, from: number): number {
  ITEM_MARK.lastIndex = from;
  const [mark = "", space] = ITEM_MARK.exec(markdown) ?? [];
  const before = lineBefore(markdown, from);
  return widthOf(before + mark) - widthOf(before) + (space === "" ? 1 : 0);
}

export function marginOf(markdown: string, containers: Container[]): string {
  return containers
    .map(({ kind, from }) => (kind === "quote" ? "> " : " ".repeat(kind === "item" ? indentOfItem(markdown, from) : 4)))
    .join("");
}
