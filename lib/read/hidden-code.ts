// Finds code that is left out only because its name starts with `.` or `_`, which the owner may not expect.

import { closeSync, openSync, readdirSync, readSync } from "node:fs";
import { type Language, languageByName } from "../core/languages/mod.ts";
import { nameByExtension } from "../core/languages/wider.ts";
import { extensionOf, nameOf } from "../core/paths.ts";
import { compareText } from "../core/text.ts";
import { reasonAgainst, type Rules } from "../model/publication/names.ts";
import { fileIn } from "./disk.ts";

/** Most dot folders belong to tools. These are the ones where people keep their own scripts. */
const DOT_SHELF = /^\.(?:local|bin|scripts?|functions|bash(?:rc\.d)?|zsh|vim|emacs\.d|hammerspoon)$/;
const TOOLS_OWN = /^(?:__.*|_(?:site|build|book|layouts|includes|plugins|static|deps|drafts))$/;
/** Bounds the search, since its result is only a note. */
const MOST_VISITS = 5000;

function mayHoldScripts(name: string): boolean {
  return DOT_SHELF.test(name) || (name.startsWith("_") && !TOOLS_OWN.test(name));
}

function startsAsScript(file: string): boolean {
  const start = Buffer.alloc(8);
  const handle = openSync(file, "r");
  try {
    readSync(handle, start);
  } finally {
    closeSync(handle);
  }
  return /^#(?:!|compdef)/.test(start.toString("latin1"));
}

/** The files that look like code, by the hidden path that keeps them out. A folder's `probe` ends in `/`. */
export function hiddenCode(
  source: string,
  rules: Rules,
  probes: string[],
  languages: Language[],
): Map<string, string[]> {
  let visits = 0;
  const isCode = (path: string): boolean =>
    extensionOf(path) === ""
      ? startsAsScript(fileIn(source, path))
      : Boolean(languageByName(path, languages) ?? nameByExtension(extensionOf(path)));
  const codeAt = (probe: string): string[] => {
    if (++visits > MOST_VISITS) return [];
    try {
      if (!probe.endsWith("/")) return isCode(probe) ? [probe] : [];
      return readdirSync(fileIn(source, probe), { withFileTypes: true })
        .filter((entry) => entry.isDirectory() || entry.isFile())
        .map((entry) => `${probe}${entry.name}${entry.isDirectory() ? "/" : ""}`)
        .filter((inner) => reasonAgainst(rules, inner) === undefined && !rules.filter.includes(inner))
        .sort(compareText)
        .flatMap(codeAt);
    } catch {
      // The folder is not published anyway, so a read error does not matter.
      return [];
    }
  };
  const found = probes.flatMap((probe): [string, string[]][] => {
    const path = probe.replace(/\/$/, "");
    const files = mayHoldScripts(nameOf(path)) ? codeAt(probe) : [];
    return files.length > 0 ? [[path, files]] : [];
  });
  return new Map(found);
}
