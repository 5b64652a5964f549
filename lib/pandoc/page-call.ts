// The one pandoc call that defines a page.

import { nameOf } from "../core/paths.ts";
import { allUnsealed, sealOf, unsealed } from "../core/sealed.ts";
import type { DataMap } from "../core/yaml.ts";
import { TEMPLATE_TOKEN } from "../plan/find-template.ts";
import type { NamedText, PlannedPage } from "../plan/types.ts";
import type { Call } from "./call.ts";
import { readerFor } from "./dialect.ts";
import { metadataJson } from "./literal.ts";

/** Marks the start and end of the body. It is the body's hash, so it cannot occur inside it. */
export function bodyMarkOf(page: PlannedPage): string {
  return `body${sealOf(page.markdown)}`;
}

export function isMarkup({ escaping }: PlannedPage): boolean {
  return escaping === "html" || escaping === "xml";
}

/**
 * pandoc escapes values as HTML. For other formats we unescape its output later, so the template's own `&` is escaped
 * here.
 */
export function templateFiles(page: PlannedPage): Record<string, string> {
  const marked = (token: string): string =>
    /^\$\{?\s*body\b(?![.-])/.test(token) ? `<!--\${bodyMark}-->${token}<!--\${bodyMark}-->` : token;
  const prepared = (text: string): string =>
    isMarkup(page) ? text.replace(TEMPLATE_TOKEN, marked) : text.replaceAll("&", "&amp;");
  return Object.fromEntries([...page.layout.files].map(([name, { text }]) => [name, prepared(text)]));
}

export function variablesOf(page: PlannedPage): { frame: DataMap; own: DataMap } {
  const { frame, own } = page.variables();
  const fromContents = page.sealedVariables && allUnsealed(unsealed(page.sealedVariables));
  return { frame, own: Object.assign({ bodyMark: bodyMarkOf(page) }, own, fromContents) };
}

/** The text of the page's metadata file. */
export function metadataOf(page: PlannedPage): string {
  const { frame, own } = variablesOf(page);
  const json = metadataJson({ ...own, ...frame }, page.escaping);
  // The one value that pandoc is meant to read as Markdown.
  return page.nocite ? `{"nocite":${JSON.stringify(page.nocite)},${json.slice(1)}` : json;
}

/** The flat name under which pandoc sees a filter or a bibliography. */
export function flatName({ path, hash }: NamedText): string {
  return `${hash.slice(0, 8)}-${nameOf(path).replace(/[^\w.-]/g, "-")}`;
}

export function attachmentsOf({ filters, bibliography, csl }: PlannedPage): NamedText[] {
  return [...filters, ...bibliography, ...(csl ? [csl] : [])];
}

export function callFor(page: PlannedPage, version: string): Call {
  return {
    files: {
      ...templateFiles(page),
      ...Object.fromEntries(attachmentsOf(page).map((file) => [flatName(file), file.text])),
      "pandoc-input.md": unsealed(page.markdown),
      "pandoc-metadata.json": metadataOf(page),
    },
    input: "pandoc-input.md",
    from: readerFor(page.dialect, version),
    to: page.writer?.name ?? "html5",
    writerOptions: page.writer?.options,
    template: page.layout.name,
    metadataFile: "pandoc-metadata.json",
    filters: page.filters.map(flatName),
    bibliography: page.bibliography.map(flatName),
    csl: page.csl && flatName(page.csl),
  };
}
