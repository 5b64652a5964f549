// What must not outlive the process, even when Ctrl-C ends it in the middle of a build.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";

const DEAF_MILLISECONDS = 50;

const duties = new Set<() => void>();

/** The latest first, so that a lock goes after what it guards. */
function doAll(): void {
  for (const duty of [...duties].reverse()) {
    try {
      duty();
    } catch {
      // The others must still be done.
    }
  }
}

/** Gives a function that tidies up. If it has not been called by the time the process ends, it is called then. */
export function atTheLatestOnExit(tidy: () => void): () => void {
  const duty = (): void => {
    if (!duties.delete(duty)) return;
    if (duties.size === 0) process.off("exit", doAll);
    tidy();
  };
  if (duties.size === 0) process.on("exit", doAll);
  duties.add(duty);
  return duty;
}

export function temporaryFolder(prefix = "codeshelf-"): { folder: string; remove: () => void } {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  return { folder, remove: atTheLatestOnExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })) };
}

let heardAt = 0;

/** Node hears a signal only between turns of its event loop, so a long loop awaits this in each round. */
export function hearSignals(): Promise<void> | undefined {
  if (performance.now() - heardAt < DEAF_MILLISECONDS) return undefined;
  return setImmediate().then(() => void (heardAt = performance.now()));
}

/** For the last moment before a change that lasts. The first turn may end before Node has looked for signals. */
export async function hearPendingSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
