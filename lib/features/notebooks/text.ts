// A notebook's Markdown cells as the text of its page. A mark stands for each code cell, which the finish stage fills in.

import { LIMITS } from "../../core/limits.ts";
import { encodePath, nameOf } from "../../core/paths.ts";
import { derived, together } from "../../core/sealed.ts";
import { escapeRegExp } from "../../core/text.ts";
import type { Resource } from "../../model/types.ts";
import { type Document, parseDocument } from "../../parse/prose/document.ts";
import { fenceFor } from "../../parse/prose/escape-markdown.ts";
import { type Entry, fileTextOf } from "../../parse/entry.ts";
import { plainText } from "../../parse/prose/markdown/mod.ts";
import { dialectOf } from "../../plan/page-text.ts";
import type { Settings } from "../../settings/schema.ts";
import { withPlainMath } from "./math.ts";
import { type Cell, type CellOutput, isNotebook, readNotebook } from "./parse.ts";

/**
 * A placeholder for a cell: a plain word, which survives every dialect and the sanitiser. The `y` part numbers the
 * outputs that follow a Markdown output.
 */
export const CELL_MARK = /(?:<p>)?codeshelfcell(\d+)x(\d+)(?:y(\d+))?(?:<\/p>)?/g;
/** Stands for a pasted picture, which would only slow pandoc down. */
export const ATTACHMENT_MARK = /data:image\/codeshelf,(\d+)x(\d+)x(\d+)/g;

/** As Jupyter names a heading: `2. Plot` is `2.-Plot`. */
export function jupyterAnchor(heading: string): string {
  return heading.trim().replace(/\s/g, "-");
}

/** Divides a cell's outputs at those in Markdown, which are a part of the page's text. */
export function outputRuns(outputs: CellOutput[]): { markdown: string; others: CellOutput[] }[] {
  const runs = [{ markdown: "", others: [] as CellOutput[] }];
  for (const output of outputs) {
    if (output.kind === "markdown") runs.push({ markdown: output.text, others: [] });
    else runs.at(-1)?.others.push(output);
  }
  return runs;
}

function withAttachments({ source, attachments = [] }: Cell, place: string): string {
  let marked = source;
  for (const [at, { name }] of attachments.slice(0, 100).entries())
    for (const written of [name, name.replaceAll(" ", "%20"), encodePath(Buffer.from(name).toString())])
      marked = marked.replace(
        new RegExp(`attachment:${escapeRegExp(written)}(?=[\\s)>"']|$)`, "g"),
        `data:image/codeshelf,${place}x${at}`,
      );
  return marked;
}

function fenced(text: string): string {
  const fence = fenceFor(text);
  return `${fence}\n${text}\n${fence}`;
}

/** Closes what a cell leaves open, such as a fence, which would otherwise swallow the cells after it. */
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

export function notebookMarkdown(cells: Cell[], number: number, title: string, isGitHub = true): string {
  const blocks = cells.flatMap((cell, at) => {
    const { kind, source, outputs } = cell;
    const place = `${number}x${at}`;
    if (source.trim() === "" && outputs.length === 0) return [];
    if (kind === "raw") return [fenced(source)];
    if (kind === "markdown") return [closed(apartFromHtml(withPlainMath(withAttachments(cell, place), isGitHub)))];
    return outputRuns(outputs).flatMap(({ markdown, others }, run) =>
      run === 0
        ? [`codeshelfcell${place}`]
        : [closed(withPlainMath(markdown, isGitHub)), ...(others.length > 0 ? [`codeshelfcell${place}y${run}`] : [])],
    );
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
export function textWithNotebooks({ readme, main, title }: Resource, notebooks: Entry[], settings: Settings): Document {
  const empty = parseDocument({ path: main.path, format: "markdown", data: {}, head: "", body: "" }).document;
  const opening = readme ?? empty;
  const isGitHub = dialectOf(opening, settings).startsWith("gfm");
  const texts = notebooks.map((file, at) =>
    derived(fileTextOf(file), (text) => {
      const name = readme || notebooks.length > 1 ? `## \`${nameOf(file.path).replace(/[`\n]/g, " ")}\`\n\n` : "";
      return name + notebookMarkdown(readNotebook(text)?.cells ?? [], at, title, isGitHub);
    }),
  );
  const body = derived(together([opening.body, ...texts]), (parts) => parts.join("\n\n"));
  return { ...opening, body, outline: { ...opening.outline, long: true } };
}
