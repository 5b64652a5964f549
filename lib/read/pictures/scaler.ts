// The image library, in a thread that starts with the first picture.

import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../../core/problem.ts";
import type { PlannedPicture } from "../../plan/types.ts";
import { PACKAGE_ROOT } from "../package.ts";

/** `unavailable` says why the library cannot load, which is no fault of the picture. */
export type Scaled = { bytes: Uint8Array } | { fault: string } | { unavailable: string };

/** Takes one picture at a time. */
export type Scaler = { scale(original: Uint8Array, copy: PlannedPicture): Promise<Scaled>; close(): Promise<void> };

const SECONDS = 300;

async function answerOf(worker: Worker): Promise<Scaled> {
  return (await once(worker, "message", { signal: AbortSignal.timeout(SECONDS * 1000) }))[0] as Scaled;
}

export function openScaler(): Scaler {
  let worker: Worker | undefined;
  let unavailable: string | undefined;

  async function close(): Promise<void> {
    await worker?.terminate();
    worker = undefined;
  }

  async function start(): Promise<void> {
    try {
      worker = new Worker(join(PACKAGE_ROOT, "lib/read/pictures/worker.js"), { execArgv: [] });
      // A dying thread may report more than once.
      await answerOf(worker.on("error", () => undefined));
    } catch (thrown) {
      unavailable = messageOf(thrown).split("\n")[0] ?? "";
      await close();
    }
  }

  async function scale(original: Uint8Array, { width, height, quality, isCentred }: PlannedPicture): Promise<Scaled> {
    if (!worker && unavailable === undefined) await start();
    if (!worker) return { unavailable: unavailable ?? "" };
    try {
      worker.postMessage({ original, width, height, quality, isCentred });
      return await answerOf(worker);
    } catch (thrown) {
      await close();
      return { fault: `the image library gave up on it (${messageOf(thrown)}); scale it down or exclude it` };
    }
  }

  return { scale, close };
}
