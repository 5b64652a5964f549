// The time limit on a pandoc or a thread that has gone silent.

const GRACE_MILLISECONDS = 50;

export type Watchdog = { feed(): void; stop(): void };

export function startWatchdog(seconds: number, onSilence: () => void): Watchdog {
  let timer: NodeJS.Timeout | undefined;
  const stop = (): void => clearTimeout(timer);
  const feed = (): void => {
    stop();
    // If it is we who were busy, the answer is waiting unread. The second timer lets it in.
    timer = setTimeout(() => (timer = setTimeout(onSilence, GRACE_MILLISECONDS)), seconds * 1000);
  };
  feed();
  return { feed, stop };
}
