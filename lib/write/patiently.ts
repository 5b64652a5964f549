// Windows refuses to move or delete a file for as long as a virus scanner or an indexer has it open.

const PAUSES_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800];

/** Retries `change` after short pauses. This applies on every system, since a Windows disk may be mounted anywhere. */
export function withRetries(change: () => void): void {
  for (const pause of PAUSES_MILLISECONDS) {
    try {
      return change();
    } catch (thrown) {
      if (!["EPERM", "EACCES", "EBUSY"].includes((thrown as NodeJS.ErrnoException).code ?? "")) throw thrown;
    }
    // Sleeps synchronously: a commit never yields, so that Ctrl-C cannot end it halfway.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
  }
  change();
}
