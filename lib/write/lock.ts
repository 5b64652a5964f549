// Lets one build at a time work on an output. The lock lies outside it, so an idle build touches nothing there.

import { linkSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { hashOf } from "../core/hash.ts";
import { foldPath } from "../core/paths.ts";
import { refuse } from "../core/problem.ts";
import { statOrNothing } from "../read/disk.ts";

const POLL_MILLISECONDS = 50;
const PATIENCE_MILLISECONDS = 10 * 60 * 1000;

function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException).code;
}

function isAbandoned(lock: string): boolean {
  try {
    const holder = Number(readFileSync(lock, "utf8"));
    process.kill(holder, 0);
    // In a container, a killed build's number comes round again at once.
    return holder === process.pid && statSync(lock).mtimeMs < performance.timeOrigin;
  } catch (thrown) {
    return codeOf(thrown) === "ESRCH" || thrown instanceof TypeError;
  }
}

/** A link appears whole or not at all, so the lock always names its holder. */
function tryToTake(lock: string): boolean {
  const draft = `${lock}.${process.pid}.draft`;
  writeFileSync(draft, String(process.pid));
  try {
    linkSync(draft, lock);
    return true;
  } catch (thrown) {
    if (codeOf(thrown) !== "EEXIST") throw thrown;
    return false;
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Under a second lock, so that two waiting builds cannot each remove the other's new one. */
function breakIfAbandoned(lock: string): void {
  const guard = `${lock}.break`;
  if (!isAbandoned(lock)) return;
  if (statOrNothing(guard) && isAbandoned(guard)) rmSync(guard, { force: true });
  if (!tryToTake(guard)) return;
  if (isAbandoned(lock)) rmSync(lock, { force: true });
  rmSync(guard, { force: true });
}

export async function withLock<Result>(out: string, work: () => Promise<Result> | Result): Promise<Result> {
  const lock = join(tmpdir(), `codeshelf-${hashOf(foldPath(out))}.lock`);
  for (let waited = 0; !tryToTake(lock); waited += POLL_MILLISECONDS) {
    if (waited > PATIENCE_MILLISECONDS)
      refuse("locked", out, `another build has held this output for ten minutes; end it, or delete ${lock}`);
    breakIfAbandoned(lock);
    await setTimeout(POLL_MILLISECONDS);
  }
  try {
    return await work();
  } finally {
    rmSync(lock, { force: true });
  }
}
