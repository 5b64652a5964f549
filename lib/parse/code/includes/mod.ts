// The files that a source includes, imports, runs or reads.

import { ownValue } from "../../../core/collections.ts";
import type { Language } from "../../../core/languages/mod.ts";
import { cIncludes } from "./c.ts";
import type { Include } from "./include.ts";
import { javaScriptIncludes, luaIncludes, perlIncludes, pythonIncludes, rubyIncludes } from "./modules.ts";
import { namedPaths } from "./named-paths.ts";
import { pureBasicIncludes } from "./purebasic.ts";
import { powerShellIncludes, shellIncludes } from "./shells.ts";

export type { Include };

const READERS: Record<string, (source: string) => Include[]> = {
  PureBasic: pureBasicIncludes,
  C: cIncludes,
  "C++": cIncludes,
  "Objective-C": cIncludes,
  Shell: shellIncludes,
  Fish: shellIncludes,
  PowerShell: powerShellIncludes,
  Python: pythonIncludes,
  Lua: luaIncludes,
  Perl: perlIncludes,
  Ruby: rubyIncludes,
  JavaScript: javaScriptIncludes,
  TypeScript: javaScriptIncludes,
};

export function readIncludes(source: string, language: Language): Include[] {
  const includes = ownValue(READERS, language.name)?.(source) ?? [];
  const lines = new Set(includes.map(({ line }) => line));
  return [...includes, ...namedPaths(source, language).filter(({ line }) => !lines.has(line))];
}
