// What the last build knew. It lives in the output, so that a fresh checkout with the output restored has it.

import { join } from "node:path";
import { hashOf } from "../core/hash.ts";
import { CACHE_PATH } from "../core/names.ts";
import type { Facts } from "../finish/page.ts";
import type { KnownPandoc } from "../pandoc/engine.ts";
import { codeIdentity } from "../read/package.ts";
import { type Manifest, readTextIfAny } from "./manifest.ts";

/** `key` is the hash of all that went into the file. */
export type CachedFile = { hash: string; key?: string } & Facts;

export type Cache = {
  pandoc?: KnownPandoc | undefined;
  files: Map<string, CachedFile>;
  /** Other formats as Markdown, by the hash of their source. */
  converted: Map<string, string>;
};

type Stored = {
  code: string;
  pandoc?: KnownPandoc | undefined;
  files: Record<string, CachedFile>;
  converted: Record<string, string>;
};

export function emptyCache(): Cache {
  return { files: new Map(), converted: new Map() };
}

/** A cache that is not exactly what this same code wrote counts as none. */
export function readCache(out: string, manifest: Manifest): Cache {
  const text = readTextIfAny(join(out, CACHE_PATH));
  if (text === undefined || !manifest.files.get(CACHE_PATH)?.includes(hashOf(text))) return emptyCache();
  const stored = JSON.parse(text) as Stored;
  if (stored.code !== codeIdentity()) return emptyCache();
  return {
    pandoc: stored.pandoc,
    files: new Map(Object.entries(stored.files)),
    converted: new Map(Object.entries(stored.converted)),
  };
}

/** One line to an entry, which keeps diffs small where the output is committed. */
export function cacheText({ pandoc, files, converted }: Cache): string {
  const lines = (map: Map<string, unknown>): string =>
    [...map.keys()]
      .sort()
      .map((key) => `${JSON.stringify(key)}:${JSON.stringify(map.get(key))}`)
      .join(",\n");
  return `{"code":"${codeIdentity()}","pandoc":${JSON.stringify(pandoc ?? {})},"files":{\n${lines(files)}\n},"converted":{\n${lines(converted)}\n}}\n`;
}
