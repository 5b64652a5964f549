// What cards and the search read in a notebook.

import type { CodeFormat, Opening } from "../../parse/code/code-format.ts";
import { proseOf } from "../../search/pieces.ts";
import { isNotebook, readNotebook } from "./parse.ts";

/** A badge, a licence or the title often has a cell to itself. */
const CELLS_READ = 4;

function opening(source: string): Opening {
  const { title = "", cells = [] } = readNotebook(source) ?? {};
  const written = cells.slice(0, CELLS_READ * 2).filter(({ kind }) => kind === "markdown");
  return {
    title,
    markdown: written
      .slice(0, CELLS_READ)
      .map((cell) => cell.source.slice(0, 20_000))
      .join("\n\n"),
  };
}

function textOfCells(notebook: string): string {
  const cells = readNotebook(notebook)?.cells ?? [];
  return cells.map(({ kind, source }) => (kind === "markdown" ? proseOf(source) : source)).join("\n");
}

export const NOTEBOOK_FORMAT: CodeFormat = {
  holds: isNotebook,
  opening,
  search: { text: textOfCells, language: "Python" },
};
