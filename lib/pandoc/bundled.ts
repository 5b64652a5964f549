// The pandoc inside pandoc-wasm. An instance takes one call at a time, so each has its own thread.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { messageOf } from "../core/problem.ts";
import { dependencyFolder, dependencyVersion, PACKAGE_ROOT } from "../read/package.ts";
import { type Call, defaultsFor, type Engine, type Outcome, type Watch } from "./call.ts";
import { startWatchdog, type Watchdog } from "./watchdog.ts";

type Message = { ready?: true; printed?: string; outcome?: Outcome };

export function bundledEngine(): Engine {
  const idle: Worker[] = [];

  function run(call: Call, watch: Watch): Promise<Outcome> {
    const warm = idle.pop();
    const worker = warm ?? new Worker(join(PACKAGE_ROOT, "lib/pandoc/bundled-worker.js"), { execArgv: [] });
    return new Promise((resolve) => {
      let watchdog: Watchdog | undefined;
      const finish = (outcome: Outcome, reusable: boolean): void => {
        watchdog?.stop();
        worker.off("message", onMessage).off("error", onError);
        if (reusable) idle.push(worker);
        else void worker.terminate();
        resolve(outcome);
      };
      // Loading does not count against the time limit.
      const start = (): void => {
        watchdog = startWatchdog(watch.seconds, () => finish({ status: "timed-out" }, false));
        worker.postMessage({ defaults: defaultsFor(call), files: call.files, separator: call.separator });
      };
      const onError = (thrown: unknown): void => finish({ status: "failed", message: messageOf(thrown) }, false);
      const onMessage = ({ ready, printed, outcome }: Message): void => {
        if (ready) start();
        if (printed !== undefined) watch.onPrint?.(printed);
        watchdog?.feed();
        if (outcome) finish(outcome, true);
      };
      worker.on("message", onMessage).on("error", onError);
      if (warm) start();
    });
  }

  return {
    kind: "bundled",
    version: readFileSync(join(dependencyFolder("pandoc-wasm"), "pandoc-version.txt"), "utf8").trim(),
    fingerprint: `pandoc-wasm ${dependencyVersion("pandoc-wasm")}`,
    confirmVersion: () => Promise.resolve(true),
    run,
    close: async () => void (await Promise.all(idle.splice(0).map((worker) => worker.terminate()))),
  };
}
