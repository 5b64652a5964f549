// Reads and parses one source file. Only what was parsed is kept, so memory does not grow with the code.

import { isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import { decodeText, encodingProblems } from "../../core/decode.ts";
import type { Language } from "../../core/languages/mod.ts";
import { LIMITS } from "../../core/limits.ts";
import { folderOf, nameOf } from "../../core/paths.ts";
import { unsealed } from "../../core/sealed.ts";
import { compareText } from "../../core/text.ts";
import { FEATURES } from "../../features/mod.ts";
import { filesLoadedBy, isFrontPage } from "../../parse/code/application.ts";
import { parseCodeInfo } from "../../parse/code/code.ts";
import { aboutInFile } from "../../parse/code/description/about.ts";
import type { Entry, ParsedFile } from "../../parse/entry.ts";
import { isLicenseFile, readLicense } from "../../parse/code/license/mod.ts";
import { isScalable, parsePicture } from "../../parse/picture/mod.ts";
import { timingOfCopy } from "../../parse/prose/timing.ts";
import { introRank, isCodeInfo, isStatic } from "../../parse/roles.ts";
import { type ParsedScript, parseScript } from "../../parse/code/script.ts";
import { unfitBy } from "../../parse/unfit-files.ts";
import { hashFile, peek, refuseIfLarger } from "../../read/disk.ts";
import { sealedContents } from "../../read/sources.ts";
import { parsePage, type PageParsing } from "./parse-page.ts";

export type FileParsing = PageParsing & { file: string; languages: Language[]; bundle: string | undefined };

function codeIn(path: string, bytes: Uint8Array, { bundle, languages }: FileParsing): ParsedScript {
  if (isCodeInfo(path) && folderOf(path) === bundle) return { code: parseCodeInfo(path, decodeText(bytes)) };
  return parseScript(path, bytes, languages, FEATURES);
}

/** Sorts the keys and drops undefined ones, so that a cached and a fresh result have the same hash. */
function withSortedKeys(reading: ParsedScript): ParsedScript {
  const stated = Object.entries(reading).filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated.sort(([a], [b]) => compareText(a, b)));
}

/** The text that the site shows outside listings, which is checked for garbled characters. */
function shownText({ document, code }: Entry): string {
  return [
    document?.title,
    document && unsealed(document.body),
    code?.description,
    ...(code?.fields ?? []).map(({ value }) => value),
  ].join("\n");
}

export async function parseFile(path: string, parsing: FileParsing): Promise<ParsedFile> {
  const { file, bundle } = parsing;
  // Of a larger file, the start is enough to find its header.
  const bytes = peek(file);
  const size = bytes.length > LIMITS.textBytes ? statSync(file).size : bytes.length;
  refuseIfLarger(path, size, LIMITS.fileBytes);
  const entry: Entry = {
    path,
    bundle,
    ...sealedContents(file, size, hashFile(file, bytes)),
    roughSize: size - (size % 16_384),
    unfit: unfitBy(path, bytes),
  };
  if (entry.unfit === "lfs-pointer") return { entry, problems: [] };
  if (isScalable(path)) entry.picture = parsePicture(bytes);
  if (isStatic(path)) return { entry: { ...entry, timing: timingOfCopy(path, bytes) }, problems: [] };
  if (isLicenseFile(nameOf(path))) entry.license = structuredClone(readLicense(decodeText(bytes)));

  // Copied, since `bytes` is a shared buffer that is reused after an `await`.
  const doubtful = isUtf8(bytes) ? undefined : Buffer.from(bytes);
  const mayBePage = bundle === undefined || (folderOf(path) === bundle && introRank(path) !== undefined);
  const pending = mayBePage ? parsePage(path, size, bytes, parsing) : undefined;
  const page = pending && (await pending);
  if (page) entry.document = page.document;
  else Object.assign(entry, withSortedKeys(parsing.readings?.script(entry) ?? codeIn(path, bytes, parsing)));
  if (!page) entry.timing = timingOfCopy(path, bytes);
  if (!page && isFrontPage(path)) entry.loads = filesLoadedBy(path, decodeText(bytes));
  const about = (page ?? entry.code) ? undefined : aboutInFile(path, () => decodeText(bytes));
  if (about) entry.about = about;
  return {
    entry,
    conversion: page?.conversion,
    problems: [
      ...(page?.problems ?? []),
      ...(doubtful && (page ?? entry.code) && !entry.guessed ? encodingProblems(path, doubtful, shownText(entry)) : []),
    ],
  };
}
