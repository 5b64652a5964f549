// Cleanup that must run before the process ends, even when Ctrl-C interrupts a build.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";

const YIELD_INTERVAL_MILLISECONDS = 50;

const pendingCleanups = new Set<() => void>();

/** Runs the cleanups in reverse order, so that a lock is released after what it guards. */
function runCleanups(): void {
  for (const cleanup of [...pendingCleanups].reverse()) {
    try {
      cleanup();
    } catch {
      // One failure must not stop the other cleanups.
    }
  }
}

/** Wraps `tidy` so that it runs once: when the result is called, or else when the process exits. */
export function onceOrOnExit(tidy: () => void): () => void {
  const cleanup = (): void => {
    if (!pendingCleanups.delete(cleanup)) return;
    if (pendingCleanups.size === 0) process.off("exit", runCleanups);
    tidy();
  };
  if (pendingCleanups.size === 0) process.on("exit", runCleanups);
  pendingCleanups.add(cleanup);
  return cleanup;
}

export function temporaryFolder(prefix = "codeshelf-"): { folder: string; remove: () => void } {
  const folder = mkdtempSync(join(tmpdir(), prefix));
  return { folder, remove: onceOrOnExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 })) };
}

let yieldedAt = 0;

/** Node handles signals only between turns of its event loop, so a long loop awaits this in each iteration. */
export function yieldToSignals(): Promise<void> | undefined {
  if (performance.now() - yieldedAt < YIELD_INTERVAL_MILLISECONDS) return undefined;
  return setImmediate().then(() => void (yieldedAt = performance.now()));
}

/**
 * Call this just before a permanent change. It waits two turns, since the first may end before Node polls for signals.
 */
export async function handlePendingSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}
