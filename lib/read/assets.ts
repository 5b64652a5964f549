// The stylesheets and scripts that every site gets.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { lazily, mapValues } from "../core/collections.ts";
import { readOwnFile, readOwnFolder, requireDependency } from "./package.ts";

const searchLibrary = lazily((): string => {
  const file = join(dirname(requireDependency.resolve("minisearch")), "../umd/index.js");
  const notice = readFileSync(join(dirname(file), "../../LICENSE.txt"), "utf8");
  // Its documentation is two thirds of its size.
  const code = readFileSync(file, "utf8").replace(/^ *\/\*\*\n[^]*?\*\/\n|^\/\/# sourceMappingURL.*/gm, "");
  return `/*! MiniSearch\n${notice}*/\n${code}`;
});

/** A file's parts are joined in, so that a page makes one request, and can hold it inline. */
function withParts(text: string): string {
  return text.replace(/^(?:\/\/ )?@import "(.+)";$/gm, (_, part: string) => readOwnFile("assets/site", part));
}

/** By file name. */
export const readAssets = lazily((): Record<string, string> => ({
  ...mapValues(readOwnFolder("assets/site"), withParts),
  "minisearch.js": searchLibrary(),
}));
