// Reads and parses one source file. Only what was parsed is kept, so memory does not grow with the code.

import { join } from "node:path";
import { decodeText, garbledPart, isBinary } from "../core/decode.ts";
import { hashOf } from "../core/hash.ts";
import { type Language, languageByName, languageByShebang } from "../core/languages.ts";
import { LIMITS } from "../core/limits.ts";
import { extensionOf, folderOf, nameOf } from "../core/paths.ts";
import { error, type Problem, refuse, Refusal, warning } from "../core/problem.ts";
import { lineAt } from "../core/text.ts";
import { parseCode, parseCodeInfo } from "../parse/code.ts";
import { type DocumentSource, parseDocument } from "../parse/document.ts";
import type { Entry } from "../parse/entry.ts";
import { readFrontMatter } from "../parse/front-matter/mod.ts";
import { isLicenseFile, readLicense } from "../parse/license.ts";
import { applyReplacements } from "../parse/replace.ts";
import { introRank, isCodeInfo, isMarkdown, isStatic, isWholeHtml, readerOf } from "../parse/roles.ts";
import { hashFile, peek, refuseIfLarger } from "../read/disk.ts";
import type { Project } from "../read/project.ts";
import type { SourceFile } from "../read/scan.ts";
import type { Settings } from "../settings/schema.ts";
import { runCommands } from "./commands.ts";
import type { Converter } from "./convert.ts";
import type { Loaded } from "./session.ts";

export type Loading = {
  project: Project;
  settings: Settings;
  languages: Language[];
  bundle: string | undefined;
  /** The text of its `.cfg` file. */
  sidecar: string | undefined;
  convert: Converter;
  /** Whether `beforePage` commands run. */
  runsCommands: boolean;
};

function splitMetadata(
  path: string,
  text: string,
  form: Settings["frontMatter"],
  sidecar?: string,
): Pick<DocumentSource, "data" | "head" | "body"> {
  const found = readFrontMatter(text, form, sidecar);
  if ("fault" in found) throw new Refusal([error("front-matter", path, found.line, found.fault)]);
  return { data: found.data, head: text.slice(0, found.length), body: text.slice(found.length) };
}

async function prepared(path: string, text: string, { project, settings, runsCommands }: Loading): Promise<string> {
  const piped = runsCommands ? await runCommands(project, "beforePage", path, text) : text;
  return applyReplacements(piped === text ? text : piped.replaceAll("\r\n", "\n"), settings.replace, "source");
}

/** Undefined for a file that is no page: HTML is one only as a fragment with metadata. */
async function loadDocument(
  file: SourceFile,
  bytes: Uint8Array,
  loading: Loading,
): Promise<(Pick<Entry, "document" | "conversion"> & { problems: Problem[] }) | undefined> {
  const { path } = file;
  const { settings, sidecar } = loading;
  const isHtml = /^html?$/.test(extensionOf(path));
  const reader = isHtml ? undefined : readerOf(path, settings);
  if (!isMarkdown(path) && !isHtml && !reader) return undefined;
  if (!isHtml) refuseIfLarger(path, file.size, LIMITS.textBytes);
  const text = decodeText(bytes);
  // A README keeps its first four lines, being read on GitHub too.
  const form = settings.frontMatter === "lines" && /^readme\./i.test(nameOf(path)) ? "auto" : settings.frontMatter;
  if (
    isHtml &&
    (file.size > LIMITS.textBytes ||
      isWholeHtml(text) ||
      Object.keys(splitMetadata(path, text, form, sidecar).data).length === 0)
  )
    return undefined;
  if (isBinary(text) && !reader) refuse("not-text", path, "this page is not text; save it as UTF-8, or exclude it");
  const parts = isBinary(text) ? undefined : splitMetadata(path, await prepared(path, text, loading), form, sidecar);
  if (reader) {
    const { key, data, body, problems } = await loading.convert(path, reader, parts?.body ?? bytes);
    const parsed = parseDocument({
      path,
      format: "converted",
      data: { ...data, ...parts?.data },
      head: parts?.head ?? "",
      body,
    });
    return { document: parsed.document, conversion: key, problems: [...problems, ...parsed.problems] };
  }
  if (!parts) return undefined;
  const source: DocumentSource = { ...parts, path, format: isHtml ? "html" : "markdown" };
  const parsed = parseDocument(source);
  const ownRules = parsed.document.layer.replace;
  return ownRules ? parseDocument({ ...source, body: applyReplacements(source.body, ownRules, "source") }) : parsed;
}

/** `shown` is the part of the file that the site presents as its own words. */
function encodingProblems(path: string, bytes: Uint8Array, shown = ""): Problem[] {
  const garbled = garbledPart(bytes, shown);
  if (garbled === undefined) return [];
  const text = decodeText(bytes);
  return [
    warning(
      "encoding",
      path,
      lineAt(text, text.indexOf(garbled)),
      "this is neither UTF-8 nor Windows-1252, so it shows garbled; save the file as UTF-8",
    ),
  ];
}

export async function loadFile(file: SourceFile, loading: Loading): Promise<Loaded> {
  const { path, size } = file;
  const { bundle, languages } = loading;
  const absolute = join(loading.project.source, path);
  refuseIfLarger(path, size, LIMITS.fileBytes);
  const isWhole = size <= LIMITS.textBytes;
  // Of a larger file, the start is enough to find its header.
  const bytes = Buffer.from(peek(absolute));
  const entry: Entry = { path, size, bundle, hash: isWhole ? hashOf(bytes) : hashFile(absolute, size) };
  if (isStatic(path)) return { entry, problems: [] };
  if (isLicenseFile(nameOf(path))) entry.license = structuredClone(readLicense(decodeText(bytes)));

  const mayBePage = bundle === undefined || (folderOf(path) === bundle && introRank(path) !== undefined);
  const page = mayBePage ? await loadDocument(file, bytes, loading) : undefined;
  if (page)
    return {
      entry: { ...entry, document: page.document, conversion: page.conversion },
      problems: [...page.problems, ...encodingProblems(path, bytes, `${page.document?.title} ${page.document?.body}`)],
    };

  const byShebang = (): Language | undefined => languageByShebang(decodeText(bytes.subarray(0, 256)), languages);
  const language =
    languageByName(path, languages) ??
    (extensionOf(path) === "" || /^(?:cgi|\d+[smhd]?)$/.test(extensionOf(path)) ? byShebang() : undefined);
  if (isCodeInfo(path) && folderOf(path) === bundle) entry.code = parseCodeInfo(path, decodeText(bytes));
  else if (language) entry.code = parseCode(path, decodeText(bytes), language);
  const card = entry.code && [entry.code.description, ...entry.code.fields.map((field) => field.value)].join("\n");
  return { entry, problems: encodingProblems(path, bytes, card) };
}
