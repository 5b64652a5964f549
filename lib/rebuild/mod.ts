// The entry point to incremental builds: all that decides which work can be skipped.

import { CACHE_PATH } from "../core/names.ts";
import type { Site } from "../model/types.ts";
import type { Engine } from "../pandoc/call.ts";
import type { KnownPandoc } from "../pandoc/engine.ts";
import type { Plan, SiteInput } from "../plan/mod.ts";
import type { Manifest } from "../write/manifest.ts";
import type { Writer } from "../write/writer.ts";
import { type Cache, cacheText, emptyCache, readCache } from "./cache.ts";
import type { Memory } from "./memory.ts";
import { type Readings, readingsIn } from "./readings.ts";
import { shapeHash } from "./shape.ts";
import { skeletonHashes } from "./skeleton.ts";
import { type Stale, staleIn } from "./stale.ts";

export { type Memory, openMemory, type Recall } from "./memory.ts";
export { removeRecord } from "./record.ts";
export { openStoredMemory } from "./stored-memory.ts";
export type { Readings, Stale };

export type LastBuild = {
  /** There was no usable cache, so every page must be rendered. */
  isNone: boolean;
  engine: Engine;
  /** Pages in other formats as Markdown, by key. New ones are to be added. */
  conversions: Map<string, string>;
  readings: Readings;
  staleIn(plan: Plan, input: SiteInput, site: Site): Stale;
  /** `conversions` holds this build's keys, by path. */
  save(stale: Stale, conversions: Map<string, string>): void;
};

export type Rebuilding = {
  out: string;
  manifest: Manifest;
  writer: Writer;
  /** If the last build's pandoc is unchanged, a build with nothing to do need not start it. */
  openEngine(known: KnownPandoc | undefined): Promise<Engine>;
  /** The hash of the commands that pages pass through. */
  commands: string;
  /** The hash of the setting that adds languages. */
  languages: string;
  force: boolean | undefined;
  /** Holds the cache of a preview, instead of its output. */
  preview: Memory | undefined;
};

export async function openLastBuild(rebuilding: Rebuilding): Promise<LastBuild> {
  const { out, manifest, writer, commands, languages, force, preview } = rebuilding;
  const cache = force ? emptyCache() : (preview?.previewCache ?? readCache(out, manifest));
  const engine = await rebuilding.openEngine(cache.pandoc);
  const isNone = cache.pages.size === 0;
  if (isNone) engine.warmUp();
  const readings = readingsIn(cache.readings, languages);
  let keptReadings = (): Cache["readings"] => new Map();
  return {
    isNone,
    engine,
    conversions: cache.converted,
    readings,
    staleIn(plan, input, site) {
      // A preview has its parsed files in memory.
      if (!preview) keptReadings = () => readings.toKeep(input.entries, site);
      const { keep, read } = writer;
      const { whole: skeleton, withoutHeaders } = skeletonHashes(input);
      const shape = skeleton === cache.skeleton ? cache.shape : shapeHash(withoutHeaders, site, plan);
      return staleIn(plan, cache, { skeleton, shape, engine, commands, keep, read });
    },
    save(stale, conversions) {
      const used = new Set(conversions.values());
      const next = {
        ...stale.records(),
        readings: keptReadings(),
        converted: new Map([...cache.converted].filter(([key]) => used.has(key))),
      };
      if (preview) preview.previewCache = next;
      else writer.put(CACHE_PATH, cacheText(next));
    },
  };
}
