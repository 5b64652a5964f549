// A pandoc program on this machine.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { lazily } from "../core/collections.ts";
import { temporaryFolder } from "../read/leftovers.ts";
import { startWatchdog } from "../read/watchdog.ts";
import { argumentsFor, type Call, type Outcome, OUTPUT_FILE, type Watch } from "./call.ts";
import { warningsOf } from "./warnings.ts";

const LOG_FILE = "pandoc-log.json";

/** Imported lazily: execa is slow to load, and a build with nothing to do starts no pandoc. */
export const loadExeca = lazily(async () => (await import("execa")).execa);

/** Undefined when the program does not run, or is no pandoc. */
export async function askVersion(program: string): Promise<string | undefined> {
  const execa = await loadExeca();
  const { stdout } = await execa(program, ["--version"], { reject: false, timeout: 20_000, stdin: "ignore" });
  return /^pandoc\S* (\d+(?:\.\d+)+)/i.exec(stdout ?? "")?.[1];
}

export async function runNative(program: string, version: string, call: Call, watch: Watch): Promise<Outcome> {
  const execa = await loadExeca();
  const { folder, remove } = temporaryFolder();
  try {
    for (const [name, content] of Object.entries(call.files)) writeFileSync(join(folder, name), content);
    // With its own data folder, nothing in the user's ~/.pandoc changes the result.
    const places = ["--data-dir=.", `--output=${OUTPUT_FILE}`, `--log=${LOG_FILE}`];
    const pandoc = execa(program, [...places, ...argumentsFor(call, version)], {
      cwd: folder,
      reject: false,
      stdin: "ignore",
      buffer: { stdout: false, stderr: true },
    });
    let timedOut = false;
    const watchdog = startWatchdog(watch.seconds, () => {
      timedOut = true;
      pandoc.kill("SIGKILL");
      // If pandoc is a launcher script, its child process outlives it and would hold the pipes open.
      pandoc.stdout.destroy();
      pandoc.stderr.destroy();
    });
    pandoc.stdout.setEncoding("utf8").on("data", (text: string) => {
      watch.onPrint?.(text);
      watchdog.feed();
    });
    const { failed, stderr, shortMessage } = await pandoc;
    watchdog.stop();
    if (timedOut) return { status: "timed-out" };
    if (failed) return { status: "failed", message: stderr || (shortMessage?.split(":")[0] ?? "") };
    const read = (name: string): string => readFileSync(join(folder, name), "utf8");
    return { status: "done", output: read(OUTPUT_FILE), warnings: stderr ? warningsOf(stderr, read(LOG_FILE)) : [] };
  } finally {
    remove();
  }
}
