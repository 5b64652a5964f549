// The files that a source includes, imports, runs or reads.

import { groupBy, ownValue } from "../../../core/collections.ts";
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
  const named = namedPaths(source, language);
  const namedOn = groupBy(named, ({ line }) => line);
  const lines = new Set(includes.map(({ line }) => line));
  // In `source "$LIB/a.sh"`, only the reader of named paths knows the folder that `$LIB` holds.
  const withFolder = (include: Include): Include => {
    const fuller = namedOn.get(include.line)?.find(({ target }) => target.endsWith(`/${include.target}`));
    return fuller ? { ...include, target: fuller.target } : include;
  };
  return [...includes.map(withFolder), ...named.filter(({ line, afterOwnName }) => afterOwnName ?? !lines.has(line))];
}
