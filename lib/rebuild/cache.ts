// The build cache. It lives in the output, so that CI can restore both together.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { hashOf } from "../core/hash.ts";
import { CACHE_PATH } from "../core/names.ts";
import type { Facts } from "../finish/page.ts";
import type { KnownPandoc } from "../pandoc/engine.ts";
import { statOrNothing } from "../read/disk.ts";
import { codeIdentity } from "../read/package.ts";
import type { Manifest } from "../write/manifest.ts";

/** `content` is the hash of the source contents that the file was made from. */
export type CachedFile = { hash: string; content?: string | undefined };

/**
 * `surround` is the hash of the page's variables, template and link targets, and `cards` that of the cards it shows.
 */
export type CachedPage = CachedFile & { surround: string; cards: string | undefined } & Facts;

export type Cache = {
  pandoc?: KnownPandoc | undefined;
  /** The hash of the pandoc and the commands that made the pages. */
  tools?: string | undefined;
  skeleton?: string | undefined;
  shape?: string | undefined;
  pages: Map<string, CachedPage>;
  files: Map<string, CachedFile>;
  /** Other formats as Markdown, by the hash of their source. */
  converted: Map<string, string>;
  /** As JSON. They are most of the cache, and a rebuild parses few of them. */
  readings: Map<string, string>;
};

type Stored = Omit<Cache, "pages" | "files" | "converted" | "readings"> & {
  code: string;
  pages: Record<string, CachedPage>;
  files: Record<string, CachedFile>;
  converted: Record<string, string>;
};

export function emptyCache(): Cache {
  return { pages: new Map(), files: new Map(), converted: new Map(), readings: new Map() };
}

/** The last table. No JSON string holds a line break, so this occurs nowhere else. */
const READINGS = ',"readings":{\n';

/** A cache that is damaged, or was written by different code, is ignored. */
export function readCache(out: string, manifest: Manifest): Cache {
  const file = join(out, CACHE_PATH);
  const bytes = statOrNothing(file)?.isFile() ? readFileSync(file) : undefined;
  if (!bytes || !manifest.files.get(CACHE_PATH)?.includes(hashOf(bytes))) return emptyCache();
  const text = bytes.toString();
  if (!text.startsWith(`{"code":"${codeIdentity()}"`)) return emptyCache();
  const [tables, readings = ""] = text.split(READINGS);
  const { code, pages, files, converted, ...rest } = JSON.parse(`${tables}}`) as Stored;
  const mapOf = <Value>(record: Record<string, Value>): Map<string, Value> => new Map(Object.entries(record));
  const lines = readings.slice(0, -"\n}}\n".length).split(",\n").filter(Boolean);
  return {
    ...rest,
    pages: mapOf(pages),
    files: mapOf(files),
    converted: mapOf(converted),
    readings: new Map(lines.map((line) => [line.slice(1, line.indexOf('":')), line.slice(line.indexOf('":') + 2)])),
  };
}

function linesOf<Value>(map: Map<string, Value>, jsonOf: (value: Value) => string): string {
  return [...map.keys()]
    .sort()
    .map((key) => `${JSON.stringify(key)}:${jsonOf(map.get(key) as Value)}`)
    .join(",\n");
}

/** One line to an entry, which keeps diffs small where the output is committed. */
export function cacheText({ pages, files, converted, readings, ...rest }: Cache): string {
  const head = JSON.stringify({ code: codeIdentity(), ...rest }).slice(0, -1);
  const tables = Object.entries({ pages, files, converted }).map(
    ([name, map]) => `"${name}":{\n${linesOf<unknown>(map, JSON.stringify)}\n}`,
  );
  return `${head},${tables.join(",")}${READINGS}${linesOf(readings, String)}\n}}\n`;
}
