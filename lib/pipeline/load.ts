// Reads and parses one source file. Only what was parsed is kept, so memory does not grow with the code.

import { isUtf8 } from "node:buffer";
import { statSync } from "node:fs";
import { decodeText, encodingProblems } from "../core/decode.ts";
import type { Language } from "../core/languages.ts";
import { LIMITS } from "../core/limits.ts";
import { folderOf, nameOf } from "../core/paths.ts";
import type { Problem } from "../core/problem.ts";
import { parseCodeInfo } from "../parse/code.ts";
import type { Entry } from "../parse/entry.ts";
import { isLicenseFile, readLicense } from "../parse/license.ts";
import { introRank, isCodeInfo, isStatic } from "../parse/roles.ts";
import { parseScript } from "../parse/script.ts";
import { fileIn, hashFile, peek, refuseIfLarger } from "../read/disk.ts";
import { loadPage, type PageLoading } from "./load-page.ts";

export type Loading = PageLoading & { languages: Language[]; bundle: string | undefined };
export type Loaded = { entry: Entry; problems: Problem[] };

function codeIn(path: string, bytes: Uint8Array, { bundle, languages }: Loading): Pick<Entry, "code" | "guessed"> {
  if (isCodeInfo(path) && folderOf(path) === bundle) return { code: parseCodeInfo(path, decodeText(bytes)) };
  return parseScript(path, bytes, languages);
}

/** What the site presents as its own words. */
function shownText({ document, code }: Entry): string {
  return [document?.title, document?.body, code?.description, ...(code?.fields ?? []).map(({ value }) => value)].join(
    "\n",
  );
}

export async function loadFile(path: string, loading: Loading): Promise<Loaded> {
  const { bundle } = loading;
  const file = fileIn(loading.project.source, path);
  // Of a larger file, the start is enough to find its header.
  const bytes = peek(file);
  const size = bytes.length > LIMITS.textBytes ? statSync(file).size : bytes.length;
  refuseIfLarger(path, size, LIMITS.fileBytes);
  const entry: Entry = { path, size, bundle, hash: hashFile(file, bytes) };
  if (isStatic(path)) return { entry, problems: [] };
  if (isLicenseFile(nameOf(path))) entry.license = structuredClone(readLicense(decodeText(bytes)));

  // `bytes` does not outlast an `await`.
  const doubtful = isUtf8(bytes) ? undefined : Buffer.from(bytes);
  const mayBePage = bundle === undefined || (folderOf(path) === bundle && introRank(path) !== undefined);
  const pending = mayBePage ? loadPage(path, size, bytes, loading) : undefined;
  const page = pending && (await pending);
  if (page) Object.assign(entry, { document: page.document, conversion: page.conversion });
  else Object.assign(entry, codeIn(path, bytes, loading));
  return {
    entry,
    problems: [
      ...(page?.problems ?? []),
      ...(doubtful && !entry.guessed ? encodingProblems(path, doubtful, shownText(entry)) : []),
    ],
  };
}
