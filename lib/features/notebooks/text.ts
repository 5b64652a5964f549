// A notebook's Markdown cells as the text of its page. A mark stands for each code cell, which the finish stage fills in.

import { LIMITS } from "../../core/limits.ts";
import { nameOf } from "../../core/paths.ts";
import { derived, together } from "../../core/sealed.ts";
import type { Resource } from "../../model/types.ts";
import { type Document, parseDocument } from "../../parse/prose/document.ts";
import { fenceFor } from "../../parse/prose/escape-markdown.ts";
import type { Entry } from "../../parse/entry.ts";
import { plainText } from "../../parse/prose/markdown/mod.ts";
import { type Cell, isNotebook, readNotebook } from "./parse.ts";

/** A plain word, which every dialect and the limits on HTML let through. */
export const CELL_MARK = /(?:<p>)?codeshelfcell(\d+)x(\d+)(?:<\/p>)?/g;

function fenced(text: string): string {
  const fence = fenceFor(text);
  return `${fence}\n${text}\n${fence}`;
}

/** A cell ends what it leaves open, which would otherwise swallow the cells after it. */
function closed(markdown: string): string {
  let fence = "";
  let prose = "";
  for (const line of markdown.split("\n")) {
    const [, marks = "", rest = ""] = /^(`{3,}|~{3,})(.*)/.exec(line.replace(/^ {1,3}/, "")) ?? [];
    if (fence === "" && marks && !rest.includes("`")) fence = marks;
    else if (fence === "") prose += `${line}\n`;
    else if (marks.startsWith(fence) && rest.trim() === "") fence = "";
  }
  if (fence) return `${markdown}\n${fence}`;
  return prose.lastIndexOf("<!--") > prose.lastIndexOf("-->") && /^<!--/m.test(prose) ? `${markdown} -->` : markdown;
}

/** Jupyter reads the line below an image or a comment as Markdown, where CommonMark would go on with HTML. */
function apartFromHtml(markdown: string): string {
  return /```|~~~/.test(markdown)
    ? markdown
    : markdown.replace(/^<(?:img |br|hr|a |!--)[^<>\n]*>(?:<\/a>)? *\n(?=[^\s<])/gim, "$&\n");
}

/** The page shows the title already. */
function withoutTitle(markdown: string, title: string): string {
  const heading = /^#{1,6}[ \t](.{1,500})$/m.exec(markdown);
  return heading && plainText(heading[1] ?? "").trim() === title ? markdown.replace(heading[0], "") : markdown;
}

export function notebookMarkdown(cells: Cell[], number: number, title: string): string {
  const blocks = cells.flatMap(({ kind, source, outputs }, at) => {
    if (source.trim() === "" && outputs.length === 0) return [];
    if (kind !== "code") return [kind === "raw" ? fenced(source) : closed(apartFromHtml(source))];
    const written = outputs.flatMap((output) => (output.kind === "markdown" ? [closed(output.text)] : []));
    return [`codeshelfcell${number}x${at}`, ...written];
  });
  return withoutTitle(blocks.join("\n\n"), title);
}

/** Those that the page has room for. */
export function notebooksOf({ files }: Resource): Entry[] {
  let room: number = LIMITS.textBytes;
  return files.filter(({ path, code, roughSize }) => {
    const fits = code !== undefined && isNotebook(path) && roughSize < room;
    if (fits) room -= roughSize;
    return fits;
  });
}

/** The resource's README, if it has one, and then its notebooks. */
export function textWithNotebooks({ readme, main, title }: Resource, notebooks: Entry[]): Document {
  const empty = parseDocument({ path: main.path, format: "markdown", data: {}, head: "", body: "" }).document;
  const opening = readme ?? empty;
  const texts = notebooks.map(({ path, contents }, at) =>
    derived(contents, ({ text }) => {
      const name = readme || notebooks.length > 1 ? `## \`${nameOf(path).replace(/[`\n]/g, " ")}\`\n\n` : "";
      return name + notebookMarkdown(readNotebook(text())?.cells ?? [], at, title);
    }),
  );
  const body = derived(together([opening.body, ...texts]), (parts) => parts.join("\n\n"));
  return { ...opening, body, outline: { ...opening.outline, long: true } };
}
