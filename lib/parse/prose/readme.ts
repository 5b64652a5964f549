// READMEs that are not in Markdown.

import { extensionOf, nameOf } from "../../core/paths.ts";
import { type Document, parseDocument } from "./document.ts";
import { fenceFor } from "./escape-markdown.ts";

/** In order of preference. Those from `txt` on are shown as plain text. */
const FORMATS = ["rst", "adoc", "asciidoc", "org", "textile", "mediawiki", "wiki", "creole", "txt", "text", ""];
const TITLE =
  /^(?:=+ (.{1,100}?)(?: =+)?|#\+title: *(.{1,100})|(?:[=*#~-]{3,}\n)? *([^\n]{1,100})\n *[=*#~-]{3,}) *$/im;

/** Lower is better; undefined for any other file. */
export function readmeRank(path: string): number | undefined {
  const rank = /^readme(?:\.\w+)?$/i.test(nameOf(path)) ? FORMATS.indexOf(extensionOf(path)) : -1;
  return rank === -1 ? undefined : rank;
}

export function isPlainReadme(path: string): boolean {
  return (readmeRank(path) ?? 0) >= FORMATS.indexOf("txt");
}

/** As on GitHub, its text keeps its lines and spaces. Only a heading at its very top titles it. */
export function plainReadme(path: string, text: string, summary: string): Document {
  const fence = fenceFor(text);
  const body = `${fence}\n${text.replace(/^\n+/, "").trimEnd()}\n${fence}\n`;
  const { document } = parseDocument({ path, format: "markdown", data: {}, head: "", body });
  const found = TITLE.exec(text.trimStart().slice(0, 400));
  const title = found?.index === 0 ? found.slice(1).join("").trim() : "";
  const heading = /[\p{L}\p{N}]/u.test(title) ? { text: title, level: 1, hasMarkup: false } : undefined;
  return { ...document, outline: { ...document.outline, heading, summary } };
}
