// The list of the files we wrote. Only these are ever replaced or removed. Its form is `{ "version": 1, "files": {
// path: hash }, "pending": { path: [hash] } }`. `pending` exists while a build moves its files in, so that those of a
// killed build still count as ours.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isRecord } from "../core/collections.ts";
import { CACHE_PATH, MANIFEST_NAME } from "../core/names.ts";
import { type Problem, refuse, warning } from "../core/problem.ts";
import { statOrNothing } from "../read/disk.ts";

const VERSION = 1;

export type Manifest = {
  /** The hashes that each of our files may have. */
  files: Map<string, string[]>;
  text: string | undefined;
  problems: Problem[];
};

export function readTextIfAny(file: string): string | undefined {
  return statOrNothing(file)?.isFile() ? readFileSync(file, "utf8") : undefined;
}

/** Refuses an empty part, `.`, `..` and `.git`; on Windows also a drive or a stream. */
function isPlainPath(path: string): boolean {
  const isWindows = process.platform === "win32";
  if (path === MANIFEST_NAME || path.includes("\0") || (isWindows && path.includes(":"))) return false;
  return !/(?:^|\/)(?:\.{0,2}|\.git)(?:\/|$)/i.test(isWindows ? path.replaceAll("\\", "/") : path);
}

function parseEntries(text: string, file: string): [string, unknown][] | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return undefined;
  }
  if (!isRecord(data)) return undefined;
  if (typeof data["version"] === "number" && data["version"] > VERSION) {
    refuse(
      "manifest",
      file,
      `a newer codeshelf wrote this manifest (version ${data["version"]}); upgrade, or choose another --out`,
    );
  }
  return isRecord(data["files"])
    ? [...Object.entries(data["files"]), ...Object.entries(data["pending"] ?? {})]
    : undefined;
}

/** Recovers the entries of a truncated or badly merged manifest, and of the cache's copy of the list. */
function salvageEntries(texts: (string | undefined)[]): [string, unknown][] {
  const pairs = texts.flatMap((text) => [
    ...(text ?? "").matchAll(/^ *("(?:[^"\\\n]|\\["\\])*"): ?(?:\{"hash":)?"([\da-f]{24})"/gm),
  ]);
  return pairs.map(([, path = "", hash]) => [path.slice(1, -1).replace(/\\(.)/g, "$1"), hash]);
}

export function readManifest(folder: string): Manifest {
  const file = join(folder, MANIFEST_NAME);
  const text = readTextIfAny(file);
  const manifest: Manifest = { files: new Map(), text, problems: [] };
  if (text === undefined) return manifest;
  const parsed = parseEntries(text, file);
  if (!parsed)
    manifest.problems.push(
      warning(
        "manifest",
        file,
        undefined,
        "the manifest is damaged; what could be recovered is used, and it is written anew",
      ),
    );
  for (const [path, hashes] of parsed ?? [
    [CACHE_PATH, ""] as const,
    ...salvageEntries([text, readTextIfAny(join(folder, CACHE_PATH))]),
  ]) {
    if (isPlainPath(path))
      manifest.files.set(
        path,
        (manifest.files.get(path) ?? []).concat(Array.isArray(hashes) ? hashes.map(String) : String(hashes)),
      );
    else
      manifest.problems.push(
        warning("manifest", file, undefined, `the entry "${path}" points outside the output, and is ignored`),
      );
  }
  return manifest;
}

export function manifestText(files: Map<string, string>, pending?: Map<string, string[]>): string {
  const tableOf = (map: Map<string, unknown>): string => {
    const lines = [...map.keys()].sort().map((path) => `\n  ${JSON.stringify(path)}: ${JSON.stringify(map.get(path))}`);
    return lines.length === 0 ? "{}" : `{${lines.join()}\n }`;
  };
  return `{\n "version": ${VERSION},\n "files": ${tableOf(files)}${pending ? `,\n "pending": ${tableOf(pending)}` : ""}\n}\n`;
}
