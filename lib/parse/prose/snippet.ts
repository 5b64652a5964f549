// Reads a Markdown note around a code block as if it were a script with a header.

import { HASH, type Language, language } from "../../core/languages/language.ts";
import { nameBySpelling } from "../../core/languages/wider.ts";
import { nameOf } from "../../core/paths.ts";
import { unsealed } from "../../core/sealed.ts";
import { lineAt } from "../../core/text.ts";
import { type Code, parseCode } from "../code/code.ts";
import type { Candidate } from "../code/description/candidate.ts";
import { meaningOf } from "../code/header/field.ts";
import { introRank } from "../roles.ts";
import type { Document } from "./document.ts";
import { type Block, treeOf } from "./markdown/mod.ts";

export type Snippet = {
  /** Its `language` is empty where the block names none. */
  code: Code;
  /** The first lines of the main block. */
  glimpse: string;
  /** The line on which that block starts. */
  line: number;
};

/** With more prose than this, and more prose than code, it is a guide. */
const MOST_PROSE = 4000;
const GLIMPSE_LINES = 6;
const GLIMPSE_COLUMNS = 120;

const PAPERS = /^(?:readme|contributing|change(?:log|s)|history|install(?:ation)?|security|license|todo)(?:\.\w+)+$/i;
const DRAWN = /^(?:mermaid|math|plantuml)$/;
const UNNAMED = /^(?:|te?xt|plain(?:text)?|none|output|log)$/;
const TERMINAL = /^(?:console|terminal|shell-?session|sh-session)$/;
const IMPORT = /^(?:import |from \S+ import |#include|#!|using [\w.]+;|require ['"]|package \w|<\?php$|$)/;

type CodeBlock = { from: number; label: string; lines: string[] };

function codeIn({ kind, text, from }: Block): CodeBlock[] {
  if (kind !== "fence" && kind !== "indented") return [];
  const all = text.split("\n");
  const isClosed = all.length > 1 && /^\s*(?:```|~~~)/.test(all.at(-1) ?? "");
  const lines = kind === "fence" ? all.slice(1, isClosed ? -1 : undefined) : [`    ${all[0]}`, ...all.slice(1)];
  const label = (kind === "fence" && /^[`~]+[ {.]*([\w+#-]*)/.exec(text.trimStart())?.[1]?.toLowerCase()) || "";
  return DRAWN.test(label) || lines.every((line) => line.trim() === "") ? [] : [{ from, label, lines }];
}

function languageOf(label: string, table: Language[]): string {
  if (UNNAMED.test(label)) return "";
  if (TERMINAL.test(label)) return "Shell";
  // Markup and data, such as `css` and `yml`, are no programming languages to Linguist.
  if (/^(?:s?css|html|xml|json|ya?ml|toml|ini|erb)$/.test(label)) return label.replace("yml", "yaml").toUpperCase();
  return (
    nameBySpelling(label.replace("vimscript", "vim"), table) ?? label.replace(/^./, (first) => first.toUpperCase())
  );
}

/** The first lines of the code, after any imports. */
function glimpseOf(lines: string[]): string {
  const start = Math.max(
    0,
    lines.findIndex((line) => !IMPORT.test(line.trim())),
  );
  const shown = lines
    .slice(start, start + GLIMPSE_LINES)
    .map((line) => line.slice(0, 1000).replaceAll("\t", "  ").trimEnd());
  const margin = Math.min(...shown.filter(Boolean).map((line) => line.search(/\S/)));
  return shown
    .map((line) => [...line.slice(margin)].slice(0, GLIMPSE_COLUMNS).join(""))
    .join("\n")
    .trimEnd();
}

/** The front matter's, else the first paragraph without a label such as "Description:". */
function descriptionOf({ description, outline: { summary }, bodyLine }: Document): Candidate[] {
  if (description) return [{ origin: "field", text: description, line: 1 }];
  const [label = "", key = ""] = /^([\p{L} ]{2,20}?) ?[:：] ?/u.exec(summary) ?? [];
  const isLabelled = meaningOf(key) === "description";
  // A paragraph that leads into the code ends in a colon.
  const text = summary.slice(isLabelled ? label.length : 0).replace(/ ?:$/, ".");
  return /\S\s+\S|[^\p{ASCII}]{4}/u.test(text)
    ? [{ origin: isLabelled ? "help" : "header", text, line: bodyLine }]
    : [];
}

/** Turns front matter such as `author` and `license` into a script's header. */
function headerOf({ extra, layer }: Document): string {
  const values = { Author: layer.author, License: extra["license"] ?? extra["licence"], Version: extra["version"] };
  return Object.entries(values)
    .map(([key, value]) => (typeof value === "string" ? `# ${key}: ${value.replace(/\s+/g, " ")}\n` : ""))
    .join("");
}

export function mayBeSnippet({ path, format }: Document): boolean {
  return format === "markdown" && introRank(path) === undefined && !PAPERS.test(nameOf(path));
}

export function snippetIn(document: Document, table: Language[]): Snippet | undefined {
  if (!mayBeSnippet(document)) return undefined;
  const tree = unsealed(treeOf(document.body));
  const blocks = [...tree.blocks()].flatMap(codeIn);
  const named = blocks.map((block) => ({ ...block, name: languageOf(block.label, table) }));
  const main = named.find(({ name }) => name !== "") ?? named[0];
  const codeLength = blocks.reduce((sum, { lines }) => sum + lines.join("\n").length, 0);
  if (!main || tree.text.length - codeLength > Math.max(MOST_PROSE, codeLength)) return undefined;
  const { path, bodyLine, outline } = document;
  const title = document.title ?? outline.heading?.text;
  const candidates = descriptionOf(document);
  const code: Code = {
    ...parseCode(path, headerOf(document), language(main.name, "", "", HASH)),
    description: candidates[0]?.text ?? "",
    candidates,
    heading: title === undefined ? undefined : { text: title, line: document.title ? 1 : bodyLine },
    commented: true,
  };
  return { code, glimpse: glimpseOf(main.lines), line: bodyLine + lineAt(tree.text, main.from) - 1 };
}
