// Lets one build at a time work on an output. The lock lies outside it, so an idle build touches nothing there.

import { linkSync, readFileSync, rmSync, statSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { hashOf } from "../core/hash.ts";
import { foldPath } from "../core/paths.ts";
import { problemsOf, refuse } from "../core/problem.ts";
import { statOrNothing } from "../read/disk.ts";
import { onceOrOnExit } from "../read/leftovers.ts";

const POLL_MILLISECONDS = 50;
const PATIENCE_MILLISECONDS = 10 * 60 * 1000;
/** A lock that has held no process id for this long was left half-written. */
const NAMELESS_MILLISECONDS = 5000;

/** Called with a message that names the process that the build waits for. */
export type OnWait = (message: string) => void;

export function lockFileOf(out: string): string {
  return join(tmpdir(), `codeshelf-${hashOf(foldPath(out))}.lock`);
}

function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException).code;
}

/** Undefined when the lock is gone or unreadable, and 0 when it names no process. */
function holderOf(lock: string): number | undefined {
  try {
    return Number(/^\d{1,9}$/.exec(readFileSync(lock, "utf8").trim())?.[0] ?? 0);
  } catch {
    return undefined;
  }
}

function isAbandoned(lock: string): boolean {
  const holder = holderOf(lock);
  if (holder === undefined) return false;
  try {
    if (holder === 0) return Date.now() - statSync(lock).mtimeMs > NAMELESS_MILLISECONDS;
    process.kill(holder, 0);
    // In a container, process ids repeat: a lock with our own id from before we started belongs to a killed build.
    return holder === process.pid && statSync(lock).mtimeMs < performance.timeOrigin;
  } catch (thrown) {
    return codeOf(thrown) === "ESRCH";
  }
}

/** Creates the lock atomically by a hard link, so that it always holds a process id. Some disks have no hard links. */
function create(lock: string): void {
  const draft = `${lock}.${process.pid}.draft`;
  try {
    writeFileSync(draft, String(process.pid));
    linkSync(draft, lock);
  } catch (thrown) {
    if (codeOf(thrown) === "EEXIST") throw thrown;
    writeFileSync(lock, String(process.pid), { flag: "wx" });
  } finally {
    if (statOrNothing(draft)) rmSync(draft, { force: true });
  }
}

function tryToTake(lock: string): boolean {
  try {
    create(lock);
    return true;
  } catch (thrown) {
    if (codeOf(thrown) === "EEXIST") return false;
    const cause = problemsOf(thrown)[0]?.message;
    return refuse("locked", tmpdir(), `the build's lock cannot be made in this temporary folder: ${cause}`);
  }
}

function removeAbandoned(lock: string): void {
  try {
    if (isAbandoned(lock)) unlinkSync(lock);
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT") return;
    const advice = "have its owner delete it, or set TMPDIR to a folder of your own";
    refuse("locked", lock, `a build that was killed left this lock, and you may not remove it; ${advice}`);
  }
}

/** Guarded by a second lock, so that two waiting builds cannot remove each other's new lock. */
function breakAbandoned(lock: string): void {
  const guard = `${lock}.break`;
  removeAbandoned(guard);
  if (!tryToTake(guard)) return;
  try {
    removeAbandoned(lock);
  } finally {
    rmSync(guard, { force: true });
  }
}

export async function withLock<Result>(
  out: string,
  work: () => Promise<Result> | Result,
  onWait?: OnWait,
): Promise<Result> {
  const lock = lockFileOf(out);
  let hasSaid = false;
  for (let waited = 0; !tryToTake(lock); waited += POLL_MILLISECONDS) {
    if (waited > PATIENCE_MILLISECONDS)
      refuse("locked", out, `another build has held this output for ten minutes; end it, or delete ${lock}`);
    if (isAbandoned(lock)) breakAbandoned(lock);
    else if (!hasSaid) {
      const holder = holderOf(lock);
      const whom = holder ? `pid ${holder}` : "another process";
      onWait?.(`Waiting for ${whom}, which is building into ${out}. If it is not, delete ${lock}`);
      hasSaid = true;
    }
    await setTimeout(POLL_MILLISECONDS);
  }
  const release = onceOrOnExit(() => rmSync(lock, { force: true }));
  try {
    return await work();
  } finally {
    release();
  }
}
