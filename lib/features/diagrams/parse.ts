// Whether a page holds a Mermaid block.

import { unsealed } from "../../core/sealed.ts";
import type { Entry } from "../../parse/entry.ts";
import type { Document } from "../../parse/prose/document.ts";
import { isMarkdown } from "../../parse/roles.ts";

const DIAGRAM = /(?:```|~~~)[ \t]{0,8}(?:\{\.)?mermaid\b|<pre (?:class|lang)=["']?mermaid\b/;

export function hasDiagram({ body, format }: Document, { path, introduces }: Entry): true | undefined {
  // A README.txt is shown as it is, with any fences in it.
  if (introduces !== undefined && format === "markdown" && !isMarkdown(path)) return undefined;
  const text = unsealed(body);
  return (text.includes("mermaid") && DIAGRAM.test(text)) || undefined;
}
