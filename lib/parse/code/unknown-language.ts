// Scripts in an unknown language, such as REAPER's `.eel`. They are recognised by their header, which has the same keys
// as the collection's other headers, or by being most of the collection.

import { distinct, groupBy } from "../../core/collections.ts";
import { decodeText } from "../../core/decode.ts";
import { type Comments, type Language, language, SLASHES } from "../../core/languages/language.ts";
import { hasSigns } from "../../core/languages/signs.ts";
import { inferredSyntax } from "../../core/languages/syntax.ts";
import { extensionOf } from "../../core/paths.ts";
import type { Entry, PossibleScript } from "../entry.ts";
import { type Code, parsePackagedCode } from "./code.ts";
import { isUsualKey, meaningOf } from "./header/field.ts";
import { isStyleSheet, sharedStyleSheets } from "./style-sheets.ts";

/** Extensions of settings, manifests and backups, which may have headers too but are not scripts. */
const NO_SCRIPT =
  /^(?:|in[if]|c(?:on)?fg?|config|cnf|properties|desktop|service|timer|spec|control|info|meta|psd1|env|dat|pod|man|bib|eml|srt|pot|in|tm?pl|template|sample|example|dist|bak|old|orig|rej)$/;
const KEY_LINE = /^(?:@([a-z][\w.-]*)(?=\s|$)|([a-z][a-z_ -]{0,20}):(?!\/\/))/i;
const CODE_LINE = /[;({]\s*$|^\s*[\w.[\]]+ ?[-+*]?= ?\S|\w\(.*\)/;
const SAMPLE_BYTES = 200_000;
const SAMPLE_LINES = 2000;
const FEWEST_OF_A_KIND = 10;
const FEWEST_OF_A_SHARED_KIND = 4;

function keyIn(line: string): string | undefined {
  const [, tag, key] = KEY_LINE.exec(line) ?? [];
  return tag ?? key;
}

/** Some host programs use a header with no comment marks. This adds them, without moving any line. */
function withHeaderAsComment(text: string): string {
  const lines = text.split("\n");
  let isInComment = false;
  let isFollowing = false;
  for (const [at, line] of lines.entries()) {
    const key = keyIn(line);
    if (isInComment || line.trimStart().startsWith("/*")) isInComment = !line.includes("*/");
    else if (line.trim() === "") lines[at] = isFollowing && /^\s+\S/.test(lines[at + 1] ?? "") ? "//" : "";
    else if (key !== undefined && (isUsualKey(key) || (isFollowing && lines[at - 1] !== "") || at === 0))
      [lines[at], isFollowing] = [`// ${line.replace(/^([\w -]+:)(?=\S)/, "$1 ")}`, true];
    else if (isFollowing && /^\s/.test(line)) lines[at] = `// ${line}`;
    else if (!line.startsWith("//")) break;
  }
  return lines.join("\n");
}

function read(path: string, text: string, syntax: Comments): PossibleScript {
  const unknown: Language = language(extensionOf(path).toUpperCase(), "", "", syntax);
  return parsePackagedCode(path, text, unknown);
}

/** Undefined unless the file is text with code, or opens with fields and names the files that hold its code. */
export function possibleScriptIn(path: string, bytes: Uint8Array): PossibleScript | undefined {
  if (NO_SCRIPT.test(extensionOf(path)) || bytes.subarray(0, 8000).includes(0)) return undefined;
  const text = decodeText(bytes.subarray(0, SAMPLE_BYTES));
  const opening = text.trimStart();
  const isSlashed = keyIn(opening.slice(0, 80)) !== undefined || /^\/[/*]/.test(opening);
  const syntax = isSlashed ? SLASHES : inferredSyntax(text);
  const source = isSlashed ? withHeaderAsComment(text) : text;
  const isCodeLine = (line: string): boolean =>
    line.length < 300 && !syntax.lineComments.some((mark) => line.startsWith(mark)) && CODE_LINE.test(line);
  const lines = source.split("\n", SAMPLE_LINES).filter((line) => line.trim() !== "");
  const code = lines.filter(isCodeLine).length;
  const isMostlyCode = code > 1 && code * 5 >= lines.length;
  const mayBeCode = isMostlyCode || hasSigns(extensionOf(path));
  if (syntax.lineComments.length + syntax.blockComments.length === 0 && !mayBeCode) return undefined;
  const script = read(path, source, syntax);
  if (script.code.fields.length === 0) return code > 0 && extensionOf(path) !== "" ? script : undefined;
  // Without comment marks and without code it is a manifest or a letter.
  return source === text || script.packaging !== undefined || code > 0 ? script : undefined;
}

function keysOf({ fields }: Code): string[] {
  return distinct(fields.filter(({ value }) => value !== "").map(({ key }) => key.toLowerCase()));
}

/** Whether files of one extension are what the collection is made of: more than its known scripts, and often described. */
function isMainKind(alike: Entry[], entries: Entry[]): boolean {
  const extension = extensionOf(alike[0]?.path ?? "");
  const described = distinct(
    alike.map(({ possibleScript }) => possibleScript?.code.description).filter(Boolean),
  ).length;
  // The language of an extension that several share is told from the code, which some files have too little of.
  const told = entries.filter(({ code, path }) => code && extensionOf(path) === extension).length;
  if (hasSigns(extension) && told + described >= FEWEST_OF_A_SHARED_KIND) return true;
  const others = entries.filter(({ code, document }) => code ?? document).length;
  return alike.length >= FEWEST_OF_A_KIND && described * 3 >= alike.length && alike.length > others;
}

/** Turns possible scripts into scripts if their header uses the collection's keys, or they are shared style sheets. */
export function withHouseStyleScripts(entries: Entry[]): Entry[] {
  if (!entries.some(({ possibleScript }) => possibleScript)) return entries;
  const headers = entries.flatMap(({ code, possibleScript }) => {
    const header = code ?? possibleScript?.code;
    return header && header.fields.length > 0 ? [{ keys: keysOf(header), isScript: code !== undefined }] : [];
  });
  const uses = groupBy(
    headers.flatMap(({ keys, isScript }) => keys.map((key) => ({ key, isScript }))),
    ({ key }) => key,
  );
  const isHouseKey = (key: string): boolean => {
    const users = uses.get(key) ?? [];
    return users.length * 10 >= headers.length && (users.length >= 3 || users.some(({ isScript }) => isScript));
  };
  const isInStyle = ({ possibleScript }: Entry): boolean => {
    const keys = possibleScript ? keysOf(possibleScript.code).filter(isHouseKey) : [];
    return keys.some((key) => meaningOf(key) === "description") || (keys.length >= 2 && keys.some(isUsualKey));
  };
  const possible = entries.filter((entry) => entry.possibleScript && !entry.code && !isStyleSheet(entry));
  // If most files with an extension are scripts, the rest are too, even with a shorter header.
  const scripts = new Set(
    [...groupBy(possible, ({ path }) => extensionOf(path)).values()]
      .flatMap((alike) => {
        if (isMainKind(alike, entries)) return alike;
        const styled = alike.filter(isInStyle);
        return styled.length >= 3 && styled.length * 2 > alike.length ? alike : styled;
      })
      .concat(sharedStyleSheets(entries)),
  );
  return entries.map((entry) =>
    scripts.has(entry)
      ? {
          ...entry,
          ...entry.possibleScript,
          guessed: true,
          looksLikeCode: false,
          codeBy: isStyleSheet(entry) ? "style sheet" : "house style",
        }
      : entry,
  );
}
