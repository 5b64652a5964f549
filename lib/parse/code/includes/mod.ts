// The files that a source includes, imports or sources.

import { ownValue } from "../../../core/collections.ts";
import type { Language } from "../../../core/languages/mod.ts";
import { cIncludes } from "./c.ts";
import type { Include } from "./include.ts";
import { luaIncludes, pythonIncludes } from "./modules.ts";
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
};

export function readIncludes(source: string, language: Language): Include[] {
  return ownValue(READERS, language.name)?.(source) ?? [];
}
