// The stylesheets and scripts that every site gets.

import { lazily, mapValues } from "../core/collections.ts";
import { readOwnFile, readOwnFolder } from "./package.ts";

/** A file's parts are joined in, so that a page makes one request, and can hold it inline. */
function withParts(text: string): string {
  return text.replace(/^(?: *\/\/ )?@import "(.+)";$/gm, (_, part: string) => readOwnFile("assets/site", part));
}

/** By file name. */
export const readAssets = lazily((): Record<string, string> => mapValues(readOwnFolder("assets/site"), withParts));
