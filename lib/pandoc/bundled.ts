// The pandoc inside pandoc-wasm. An instance takes one call at a time, so each has its own thread.

import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../core/problem.ts";
import { dependencyFolder, dependencyVersion, PACKAGE_ROOT } from "../read/package.ts";
import { startWatchdog } from "../read/watchdog.ts";
import { type Call, defaultsFor, type Engine, type Outcome, type Watch } from "./call.ts";

type Message = { printed?: string; outcome?: Outcome };

/** `loaded` gives the cause if it could not load. */
type Thread = { worker: Worker; loaded: Promise<string | undefined> };

function startThread(): Thread {
  const worker = new Worker(join(PACKAGE_ROOT, "lib/pandoc/bundled-worker.js"), { execArgv: [] });
  return { worker, loaded: once(worker, "message").then(() => undefined, messageOf) };
}

export function bundledEngine(): Engine {
  const idle: Thread[] = [];

  async function run(call: Call, watch: Watch): Promise<Outcome> {
    const thread = idle.pop() ?? startThread();
    const { worker } = thread;
    // Loading does not count against the time limit.
    const message = await thread.loaded;
    if (message !== undefined) return { status: "failed", message };
    return new Promise((resolve) => {
      const watchdog = startWatchdog(watch.seconds, () => finish({ status: "timed-out" }, false));
      const finish = (outcome: Outcome, reusable: boolean): void => {
        watchdog.stop();
        worker.off("message", onMessage).off("error", onError);
        if (reusable) idle.push(thread);
        else void worker.terminate();
        resolve(outcome);
      };
      const onError = (thrown: unknown): void => finish({ status: "failed", message: messageOf(thrown) }, false);
      const onMessage = ({ printed, outcome }: Message): void => {
        if (printed !== undefined) watch.onPrint?.(printed);
        watchdog.feed();
        if (outcome) finish(outcome, true);
      };
      worker.on("message", onMessage).on("error", onError);
      worker.postMessage({ defaults: defaultsFor(call), files: call.files, separator: call.separator });
    });
  }

  return {
    kind: "bundled",
    version: readFileSync(join(dependencyFolder("pandoc-wasm"), "pandoc-version.txt"), "utf8").trim(),
    fingerprint: `pandoc-wasm ${dependencyVersion("pandoc-wasm")}`,
    confirmVersion: () => Promise.resolve(true),
    warmUp: () => void (idle[0] ??= startThread()),
    run,
    close: async () => void (await Promise.all(idle.splice(0).map(({ worker }) => worker.terminate()))),
  };
}
