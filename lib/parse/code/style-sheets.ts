// Style sheets are cards where they are what the repository shares, and not the looks of a site or a script.

import { decodeText } from "../../core/decode.ts";
import { comments, language, SLASHES } from "../../core/languages/language.ts";
import { extensionOf } from "../../core/paths.ts";
import type { Entry, PossibleScript } from "../entry.ts";
import { parsePackagedCode } from "./code.ts";

const LANGUAGES = [
  language("CSS", "css", "css", comments("", ["/*", "*/"])),
  language("SCSS", "scss", "scss", SLASHES),
  language("Less", "less", "less", SLASHES),
];
/** A larger one is a framework. */
const MOST_BYTES = 100_000;
const FEWEST = 10;

function languageOf(path: string): (typeof LANGUAGES)[number] | undefined {
  return /\.min\.\w+$/.test(path) ? undefined : LANGUAGES.find(({ extensions }) => extensions[0] === extensionOf(path));
}

export function styleSheetIn(path: string, bytes: Uint8Array): PossibleScript | undefined {
  const found = bytes.length > MOST_BYTES ? undefined : languageOf(path);
  return found && parsePackagedCode(path, decodeText(bytes), found);
}

export function isStyleSheet({ path, possibleScript }: Entry): boolean {
  return possibleScript !== undefined && languageOf(path) !== undefined;
}

/** User styles, which are made to be shared, and all style sheets if they are twice as many as scripts and pages. */
export function sharedStyleSheets(entries: Entry[]): Entry[] {
  const sheets = entries.filter(isStyleSheet);
  const others = entries.filter(({ path, code, document }) => code ?? document ?? /\.html?$/i.test(path));
  const isCollection = sheets.length >= Math.max(FEWEST, others.length * 2);
  return isCollection ? sheets : sheets.filter(({ path }) => /\.user\.\w+$/.test(path));
}
