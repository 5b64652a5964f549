// Writes the search's index. With much to index, another thread does that while the pages are finished.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { inParallel } from "../core/collections.ts";
import { unsealed } from "../core/sealed.ts";
import type { PlannedIndexFile } from "../plan/types.ts";
import { yieldToSignals } from "../read/leftovers.ts";
import { IS_COMPILED, PACKAGE_ROOT } from "../read/package.ts";
import type { Stale } from "../rebuild/mod.ts";
import { assemblyOf } from "../search/assembly.ts";
import { indexSegment, type Segment } from "../search/segment.ts";
import type { Writer } from "../write/writer.ts";

/** Fewer segments are indexed faster than a thread starts. */
const LEAST_FOR_A_THREAD = 4;
/** The thread must not run dry while this one is busy. Each file of the index stands for some 50 kB of waiting text. */
const FILES_AHEAD = 600;

/** If the thread fails, its segments are indexed here, where a fault gets its message. */
function openThread(): { index(segment: Segment): Promise<string[]>; close(): Promise<number> } {
  const worker = new Worker(join(PACKAGE_ROOT, "dist/index-worker.js"), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  const waiting: ((results?: string[]) => void)[] = [];
  let hasEnded = false;
  worker.on("message", (results: string[]) => waiting.shift()?.(results));
  worker.on("error", () => undefined);
  worker.on("exit", () => {
    hasEnded = true;
    for (const give of waiting.splice(0)) give();
  });
  return {
    async index(segment) {
      if (hasEnded) return indexSegment(segment);
      worker.postMessage(segment);
      return (await new Promise<string[] | undefined>((give) => waiting.push(give))) ?? indexSegment(segment);
    },
    close: () => worker.terminate(),
  };
}

export async function writeIndex(
  files: PlannedIndexFile[],
  stale: Stale,
  { writer, jobs }: { writer: Writer; jobs: number },
): Promise<void> {
  const { segments, ready, add } = assemblyOf(files);
  const write = ([file, text]: [PlannedIndexFile, string]): void => stale.recordFile(file, writer.put(file.path, text));
  ready.forEach(write);
  const thread = IS_COMPILED && jobs > 1 && segments.length >= LEAST_FOR_A_THREAD ? openThread() : undefined;
  const atOnce = thread ? Math.ceil((segments.length * FILES_AHEAD) / files.length) : 1;
  await inParallel(segments, atOnce, async (segment) => {
    await yieldToSignals();
    add(segment, await (thread?.index ?? indexSegment)(unsealed(segment))).forEach(write);
  }).finally(thread?.close);
}
