// Parses a file that may be a page, after the user's `beforePage` commands and `replace` rules.

import { decodeText, isBinary } from "../../core/decode.ts";
import { LIMITS } from "../../core/limits.ts";
import { extensionOf } from "../../core/paths.ts";
import { type Problem, refuse, type TimeLimit } from "../../core/problem.ts";
import { FEATURES } from "../../features/mod.ts";
import { pageFormatOf } from "../../parse/hooks.ts";
import { type Document, parseDocument, parseInFormat } from "../../parse/prose/document.ts";
import { completed } from "../../parse/prose/front-matter/complete.ts";
import { readAssignments } from "../../parse/prose/front-matter/lines.ts";
import { parseParts, type Parts, splitMetadata } from "../../parse/prose/page.ts";
import { isPlainPage } from "../../parse/prose/plain-pages.ts";
import { applyReplacements } from "../../parse/prose/replace.ts";
import { isMarkdown, isWholeHtml, readerOf } from "../../parse/roles.ts";
import { refuseIfLarger } from "../../read/disk.ts";
import type { Readings } from "../../rebuild/mod.ts";
import type { Settings } from "../../settings/schema.ts";
import type { PageCommand } from "../commands.ts";
import type { Converter } from "./convert.ts";

/** The programs that a page's text may pass through, and what the last build read. */
export type PageTools = {
  convert: Converter;
  limit: TimeLimit;
  beforePage?: PageCommand | undefined;
  readings?: Readings;
};

export type PageParsing = PageTools & {
  settings: Settings;
  /** The text of its `.cfg` file. */
  sidecar: string | undefined;
};

export type ParsedPage = { document: Document; conversion?: string; problems: Problem[] };

async function preparedParts(path: string, text: string, parsing: PageParsing): Promise<Parts> {
  const piped = (await parsing.beforePage?.(path, text)) ?? text;
  const lines = piped === text ? text : piped.replaceAll("\r\n", "\n");
  return splitMetadata(
    path,
    applyReplacements({ path, text: lines }, parsing.settings.replace, "source", parsing.limit),
    parsing,
  );
}

async function parseWritten(
  path: string,
  text: string,
  format: "markdown" | "html",
  parsing: PageParsing,
): Promise<ParsedPage> {
  if (isBinary(text)) refuse("not-text", path, "this page is not text; save it as UTF-8, or exclude it");
  return parseParts(path, format, await preparedParts(path, text, parsing), parsing, parsing.readings?.outline);
}

async function parseConverted(
  path: string,
  bytes: Uint8Array,
  reader: string,
  parsing: PageParsing,
): Promise<ParsedPage> {
  const text = decodeText(bytes);
  const parts = isBinary(text) ? undefined : await preparedParts(path, text, parsing);
  const { key, data, body, problems } = await parsing.convert(path, reader, parts?.body ?? bytes);
  const head = parts?.head ?? "";
  const whole = completed({ ...data, ...parts?.data }, path, parsing.settings);
  const parsed = parseDocument({ path, format: "converted", data: whole, head, body });
  return {
    document: parsed.document,
    conversion: key,
    problems: [...(parts?.notes ?? []), ...problems, ...parsed.problems],
  };
}

/** A sidecar with `htmlfile` is itself a page. Liquid includes the file, and so keeps drafts and hidden files out. */
function textOfSidecar(path: string, { settings, sidecar }: PageParsing): string | undefined {
  const name = settings.generatorKeys && sidecar && path.endsWith(".cfg") && readAssignments(sidecar)["htmlfile"];
  return name && typeof name === "string" ? `---\nexpand: true\n---\n{% include ${JSON.stringify(name)} %}` : undefined;
}

/** Undefined for a file that is no page. `bytes` need only be valid during the call. */
export function parsePage(
  path: string,
  size: number,
  bytes: Uint8Array,
  parsing: PageParsing,
): Promise<ParsedPage> | undefined {
  if (/^html?$/.test(extensionOf(path))) {
    // HTML is a page only as a fragment with metadata.
    const text = size > LIMITS.textBytes ? "" : decodeText(bytes);
    const isFragment = text && !isWholeHtml(text) && Object.keys(splitMetadata(path, text, parsing).data).length > 0;
    return isFragment ? parseWritten(path, text, "html", parsing) : undefined;
  }
  const included = textOfSidecar(path, parsing);
  if (included) return parseWritten(path, included, "html", parsing);
  if (isPlainPage(path, parsing.settings.formats)) {
    const text = size > LIMITS.textBytes ? undefined : decodeText(bytes);
    const isProse = text !== undefined && !text.startsWith("#!") && !isBinary(text);
    return isProse ? parseWritten(path, text, "markdown", parsing) : undefined;
  }
  const reader = readerOf(path, parsing.settings);
  if (!reader && !isMarkdown(path)) return undefined;
  refuseIfLarger(path, size, LIMITS.textBytes);
  const format = reader && pageFormatOf(reader, FEATURES);
  if (format)
    return preparedParts(path, decodeText(bytes), parsing).then((parts) =>
      parseInFormat(
        { path, format: "markdown", ...parts, data: completed(parts.data, path, parsing.settings) },
        format,
      ),
    );
  return reader
    ? parseConverted(path, Buffer.from(bytes), reader, parsing)
    : parseWritten(path, decodeText(bytes), "markdown", parsing);
}
