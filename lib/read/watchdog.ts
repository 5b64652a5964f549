// A timeout for a pandoc or a thread that has stopped answering.

const GRACE_MILLISECONDS = 50;

export type Watchdog = { feed(): void; stop(): void };

export function startWatchdog(seconds: number, onSilence: () => void): Watchdog {
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => clearTimeout(timer);
  const feed = (): void => {
    stop();
    // If our own thread was busy, the answer may be waiting unread. The second timer gives it time to arrive.
    timer = setTimeout(() => (timer = setTimeout(onSilence, GRACE_MILLISECONDS)), seconds * 1000);
  };
  feed();
  return { feed, stop };
}
