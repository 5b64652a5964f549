// Cleanup that must run before the process ends, even when Ctrl-C interrupts a build.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";

const DEAF_MILLISECONDS = 50;

const duties = new Set<() => void>();

/** Runs the cleanups in reverse order, so that a lock is released after what it guards. */
function doAll(): void {
  for (const duty of [...duties].reverse()) {
    try {
      duty();
    } catch {
      // One failure must not stop the other cleanups.
    }
  }
}

/** Wraps `tidy` so that it runs once: when the result is called, or else when the process exits. */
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

/** Node handles signals only between turns of its event loop, so a long loop awaits this in each iteration. */
export function hearSignals(): Promise<void> | undefined {
  if (performance.now() - heardAt < DEAF_MILLISECONDS) return undefined;
  return setImmediate().then(() => void (heardAt = performance.now()));
}

/**
 * Call this just before a permanent change. It waits two turns, since the first may end before Node polls for signals.
 */
export async function hearPendingSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
