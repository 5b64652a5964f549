// The stylesheets and scripts that every site gets.

import { posix } from "node:path";
import { lazily, mapValues } from "../core/collections.ts";
import { readOwnFile, readOwnFolder } from "./package.ts";

/** Inlines a file's `@import`s, so that a page needs one request and can embed the result. */
function withParts(text: string): string {
  return text.replace(/^(?: *\/\/ )?@import "(.+)";$/gm, (_, part: string) => readOwnFile("assets/site", part));
}

const IMPORT = /^import [^;]+ from "(.+)";$/gm;

/** Puts each imported module in place of its first import. They then share a scope, so their names must differ. */
function withModules(text: string, folder: string, seen: Set<string>): string {
  return text.replace(/^export /gm, "").replace(IMPORT, (_, name: string) => {
    const path = posix.join(folder, name);
    return seen.has(path) ? "" : withModules(readOwnFile(path), posix.dirname(path), seen.add(path));
  });
}

/** Browsers refuse modules on file://, so a script that imports becomes one classic script. */
function classicScript(text: string): string {
  return text.match(IMPORT) ? `(() => {\n"use strict";\n${withModules(text, "assets/site", new Set())}})();\n` : text;
}

/** By file name. */
export const readAssets = lazily((): Record<string, string> =>
  mapValues(readOwnFolder("assets/site"), (text) => withParts(classicScript(text))),
);
