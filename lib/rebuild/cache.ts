// The build cache. It lives in the output, so that CI can restore both together.

import { join } from "node:path";
import { hashOf } from "../core/hash.ts";
import { CACHE_PATH } from "../core/names.ts";
import type { Facts } from "../finish/page.ts";
import type { KnownPandoc } from "../pandoc/engine.ts";
import { codeIdentity } from "../read/package.ts";
import { type Manifest, readTextIfAny } from "../write/manifest.ts";
import type { Reading } from "./readings.ts";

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
  readings: Map<string, Reading>;
};

type Stored = Omit<Cache, "pages" | "files" | "converted" | "readings"> & {
  code: string;
  pages: Record<string, CachedPage>;
  files: Record<string, CachedFile>;
  converted: Record<string, string>;
  readings: Record<string, Reading>;
};

export function emptyCache(): Cache {
  return { pages: new Map(), files: new Map(), converted: new Map(), readings: new Map() };
}

/** A cache that is damaged, or was written by different code, is ignored. */
export function readCache(out: string, manifest: Manifest): Cache {
  const text = readTextIfAny(join(out, CACHE_PATH));
  if (text === undefined || !manifest.files.get(CACHE_PATH)?.includes(hashOf(text))) return emptyCache();
  const { code, pages, files, converted, readings, ...rest } = JSON.parse(text) as Stored;
  if (code !== codeIdentity()) return emptyCache();
  const mapOf = <Value>(record: Record<string, Value>): Map<string, Value> => new Map(Object.entries(record));
  return { ...rest, pages: mapOf(pages), files: mapOf(files), converted: mapOf(converted), readings: mapOf(readings) };
}

/** One line to an entry, which keeps diffs small where the output is committed. */
export function cacheText({ pages, files, converted, readings, ...rest }: Cache): string {
  const lines = (map: Map<string, unknown>): string =>
    [...map.keys()]
      .sort()
      .map((key) => `${JSON.stringify(key)}:${JSON.stringify(map.get(key))}`)
      .join(",\n");
  const tables = Object.entries({ pages, files, converted, readings }).map(
    ([name, map]) => `"${name}":{\n${lines(map)}\n}`,
  );
  return `${JSON.stringify({ code: codeIdentity(), ...rest }).slice(0, -1)},${tables.join(",")}}\n`;
}
