// Joins the scripts and stylesheets that only some pages need.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { memoize } from "../core/collections.ts";
import type { Bundle, BundlePart } from "../plan/types.ts";
import { dependencyFolder, readOwnFile, readOwnFolder } from "./package.ts";

/** The MIT licence asks for this in every copy of our scripts and styles. */
export function withOwnNotice(name: string, text: string): string {
  return /\.(?:css|js)$/.test(name) ? `${text}\n/*! codeshelf\n${readOwnFile("LICENSE")}*/\n` : text;
}

/** A library's files come below its licence, and those of the packages that are compiled into it. */
function readPart(part: BundlePart): string {
  if (typeof part === "string") return part;
  if ("own" in part) return readOwnFile("assets/site", part.own);
  const read = (path: string): string => readFileSync(join(dependencyFolder(part.library), path), "utf8");
  const compiledIn = readOwnFolder("assets/site/notices")[`${part.library.replace(/^@/, "").replace("/", "-")}.txt`];
  return [
    `/*! ${part.library}\n${read("LICENSE")}\n${compiledIn ?? ""}*/`,
    ...part.files.map((file) => read(`dist/${file}`)),
  ].join("\n");
}

export const readBundle = memoize(
  ({ path, parts }: Bundle): string => withOwnNotice(path, parts.map(readPart).join("\n")),
  new WeakMap(),
);
