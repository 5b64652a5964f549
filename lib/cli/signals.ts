// Ctrl-C and similar signals end any command at once, after cleaning up.

import { constants } from "node:os";
import { handlePendingSignals } from "../read/leftovers.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

let isOrdinaryEnd = false;

/** For a command that runs until it is interrupted, and then exits with 0. */
export function expectInterrupt(): void {
  isOrdinaryEnd = true;
}

function endBy(signal: (typeof SIGNALS)[number]): void {
  const code = isOrdinaryEnd ? 0 : 128 + constants.signals[signal];
  // Re-raise the signal: a shell loop or `make` stops only if we die by it, not if we exit with a code.
  if (!isOrdinaryEnd && process.platform !== "win32") {
    process.emit("exit", code);
    process.removeAllListeners(signal).kill(process.pid, signal);
  }
  process.exit(code);
}

export function endOnSignals(): void {
  for (const signal of SIGNALS) process.on(signal, () => endBy(signal));
}

/**
 * Restores the default signal handling when a command ends. Node would drop a signal that arrives after the last turn
 * of its event loop.
 */
export async function restoreSignals(): Promise<void> {
  if (isOrdinaryEnd) return;
  await handlePendingSignals();
  for (const signal of SIGNALS) process.removeAllListeners(signal);
}
