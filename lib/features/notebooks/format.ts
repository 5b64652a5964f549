// What cards and the search read in a notebook.

import { describeSize, LIMITS } from "../../core/limits.ts";
import type { CodeFormat, Opening } from "../../parse/code/code-format.ts";
import { proseOf } from "../../search/pieces.ts";
import { isNotebook, readNotebook } from "./parse.ts";

/** A badge, a licence or the title often has a cell to itself. */
const CELLS_READ = 4;

/** For a file over the limit, `source` is only its start, without carriage returns. Hence the margin of 10%. */
function faultIn(source: string): string {
  if (Buffer.byteLength(source) > LIMITS.textBytes * 0.9)
    return `this notebook passes the limit of ${describeSize(LIMITS.textBytes)}, so it is offered only for download; clear its largest outputs`;
  try {
    JSON.parse(source);
    return 'this notebook has no "cells", so they are not shown; save it again with Jupyter';
  } catch {
    return "this notebook is not valid JSON, so its cells are not shown; look for a merge conflict or a missing end";
  }
}

function opening(source: string): Opening {
  const notebook = readNotebook(source);
  if (!notebook) return { title: "", markdown: "", fault: faultIn(source) };
  const { title, cells } = notebook;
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
