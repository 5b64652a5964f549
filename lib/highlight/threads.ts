// Highlighting on other threads.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { MEGABYTE } from "../core/limits.ts";
import { PACKAGE_ROOT } from "../read/package.ts";
import { startWatchdog, type Watchdog } from "../read/watchdog.ts";

export type CodeToHighlight = { code: string; language: string };

/** The HTML for each code. All are missing once the thread has crashed or passed the time limit. */
type Answer = (string | undefined)[];

export type Threads = { highlight(codes: CodeToHighlight[]): Promise<Answer>; close(): Promise<void> };

/** Another thread is started only when each has more code than this waiting. */
const BACKLOG = 2 * MEGABYTE;
const MOST_THREADS = 3;

/** It answers in order. */
function openThread(seconds: number): Threads & { backlog: number } {
  const worker = new Worker(join(PACKAGE_ROOT, "lib/highlight/worker.js"), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 12 },
  });
  const waiting: ((answer: Answer) => void)[] = [];
  let isOnline = false;
  let hasEnded = false;
  let watchdog: Watchdog | undefined;

  async function close(): Promise<void> {
    hasEnded = true;
    watchdog?.stop();
    for (const give of waiting.splice(0)) give([]);
    await worker.terminate();
  }

  function watchFirstTask(): void {
    watchdog?.stop();
    // Starting does not count against the time limit.
    if (isOnline && waiting.length > 0) watchdog = startWatchdog(seconds, () => void close());
  }

  worker.once("online", () => {
    isOnline = true;
    watchFirstTask();
  });
  worker.on("error", () => void close());
  worker.on("message", (answer: Answer) => {
    waiting.shift()?.(answer);
    watchFirstTask();
  });

  const thread = {
    backlog: 0,
    async highlight(codes: CodeToHighlight[]) {
      if (hasEnded) return [];
      const size = codes.reduce((sum, { code }) => sum + code.length, 0);
      thread.backlog += size;
      worker.postMessage(codes);
      const answer = await new Promise<Answer>((give) => waiting.push(give) === 1 && watchFirstTask());
      thread.backlog -= size;
      return answer;
    },
    close,
  };
  return thread;
}

/** Starts threads as the work calls for them, up to `most`. */
export function openThreads(most: number, seconds: number): Threads {
  const threads: ReturnType<typeof openThread>[] = [];
  return {
    highlight(codes) {
      let [idlest] = threads.toSorted((a, b) => a.backlog - b.backlog);
      if (!idlest || (idlest.backlog > BACKLOG && threads.length < Math.min(most, MOST_THREADS)))
        threads.push((idlest = openThread(seconds)));
      return idlest.highlight(codes);
    },
    close: async () => void (await Promise.all(threads.map((thread) => thread.close()))),
  };
}
