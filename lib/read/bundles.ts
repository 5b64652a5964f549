// Joins the scripts and stylesheets that only some pages need.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { memoize } from "../core/collections.ts";
import type { Bundle, BundlePart } from "../plan/types.ts";
import { dependencyFolder, readOwnFile } from "./package.ts";

/** A library's files come below the notice that its licence asks for. */
function readPart(part: BundlePart): string {
  if (typeof part === "string") return part;
  if ("own" in part) return readOwnFile("assets/site", part.own);
  const read = (path: string): string => readFileSync(join(dependencyFolder(part.library), path), "utf8");
  return [`/*! ${part.library}\n${read("LICENSE")}*/`, ...part.files.map((file) => read(`dist/${file}`))].join("\n");
}

export const readBundle = memoize(({ parts }: Bundle): string => parts.map(readPart).join("\n"), new WeakMap());
