// Highlighting on other threads, within the budget and the time limit.

import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { startWatchdog, type Watchdog } from "../read/watchdog.ts";
import { PACKAGE_ROOT } from "../read/package.ts";
import { overTime } from "../read/time-limit.ts";
import { isAffordable } from "./budget.ts";

export type Threads = {
  /** Gives HTML, or undefined for code that stays plain. `path` is the file to name if it takes too long. */
  highlight(path: string, code: string, language: string): Promise<string | undefined>;
  close(): Promise<void>;
};

type Task = { path: string; resolve(html: string | undefined): void; reject(thrown: unknown): void };

/** It answers in order. After one failure it runs nothing more. */
function openThread(seconds: number): Threads {
  const worker = new Worker(join(PACKAGE_ROOT, "lib/highlight/worker.js"), { execArgv: [] });
  const tasks: Task[] = [];
  let isOnline = false;
  let watchdog: Watchdog | undefined;
  let failure: Error | undefined;

  function fail(thrown: Error): void {
    failure ??= thrown;
    for (const task of tasks.splice(0)) task.reject(failure);
    void worker.terminate();
  }

  function watchFirstTask(): void {
    watchdog?.stop();
    // Starting does not count against the time limit.
    const task = isOnline ? tasks[0] : undefined;
    watchdog = task && startWatchdog(seconds, () => fail(overTime(task.path, "highlighting", seconds)));
  }

  worker.once("online", () => {
    isOnline = true;
    watchFirstTask();
  });
  worker.on("error", fail).on("message", (html: string | undefined) => {
    tasks.shift()?.resolve(html);
    watchFirstTask();
  });
  return {
    async highlight(path, code, language) {
      if (failure) throw failure;
      return new Promise((resolve, reject) => {
        worker.postMessage({ code, language });
        if (tasks.push({ path, resolve, reject }) === 1) watchFirstTask();
      });
    },
    async close() {
      await worker.terminate();
      watchdog?.stop();
    },
  };
}

/** Each thread starts with its first task. */
export function openThreads(count: number, seconds: number): Threads {
  const threads: Threads[] = [];
  let turn = 0;
  return {
    highlight: async (path, code, language) =>
      language !== "" && isAffordable(code)
        ? (threads[turn++ % count] ??= openThread(seconds)).highlight(path, code, language)
        : undefined,
    close: async () => void (await Promise.all(threads.map((thread) => thread.close()))),
  };
}
