// codeshelf's own files, found alike from lib/ and from the compiled dist/.

import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { lazily, memoize } from "../core/collections.ts";
import { hashData } from "../core/hash.ts";
import { compareText } from "../core/text.ts";
import { folderAboveWith } from "./disk.ts";

const here = fileURLToPath(import.meta.url);

export const PACKAGE_ROOT = folderAboveWith(dirname(here), "pandoc-templates") ?? dirname(here);

const requireDependency = createRequire(join(PACKAGE_ROOT, "package.json"));

export function readOwnFile(...parts: string[]): string {
  return readFileSync(join(PACKAGE_ROOT, ...parts), "utf8").replaceAll("\r\n", "\n");
}

/** The files directly in one of our folders, by name. */
export const readOwnFolder = memoize((folder: string): Record<string, string> => {
  const files = readdirSync(join(PACKAGE_ROOT, folder), { withFileTypes: true }).filter((each) => each.isFile());
  const names = files.map((each) => each.name).filter((name) => !name.startsWith("."));
  return Object.fromEntries(names.sort(compareText).map((name) => [name, readOwnFile(folder, name)]));
});

export const VERSION = (JSON.parse(readOwnFile("package.json")) as { version: string }).version;

/** The file that a dependency exports under this name, such as `@orama/stemmers/german`. */
export const dependencyFile = (name: string): string => requireDependency.resolve(name);

/** The folder of an installed dependency. */
export function dependencyFolder(name: string): string {
  return folderAboveWith(dirname(requireDependency.resolve(name)), "LICENSE") ?? "";
}

export function dependencyVersion(name: string): string {
  return (JSON.parse(readFileSync(join(dependencyFolder(name), "package.json"), "utf8")) as { version: string })
    .version;
}

/** What tools/compile.ts leaves in dist/pin.json. `packages` is the part of our lock file that users install. */
export type PinData = { compiledFrom: string; packages: Record<string, object> };

/** The compiler puts `hashOfSources()` here. */
declare const COMPILED_FROM: string | undefined;

export const IS_COMPILED = typeof COMPILED_FROM === "string";

export function hashOfSources(): string {
  const names = readdirSync(join(PACKAGE_ROOT, "lib"), { recursive: true, encoding: "utf8" });
  const sources = names.map((name) => name.replaceAll("\\", "/")).filter((name) => /\.(?:ts|js|lua)$/.test(name));
  return hashData(sources.sort(compareText).map((name) => readOwnFile("lib", name)));
}

/**
 * A hash that changes with codeshelf's code. The version number is not enough, since it stays the same between commits.
 */
export const codeIdentity = lazily(() =>
  hashData([
    VERSION,
    typeof COMPILED_FROM === "string" ? COMPILED_FROM : hashOfSources(),
    dependencyVersion("highlight.js"),
  ]),
);
