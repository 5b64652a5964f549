// Detects unchanged files by their size, times and inode, as git's index does.

import type { Stats } from "node:fs";

/** A file's times come from a clock that moves in ticks of up to 16 ms, or of up to 2 s where they have no fraction. */
const TICK_MILLISECONDS = { fine: 50, coarse: 2050 };

type Times = Pick<Stats, "mtimeMs" | "ctimeMs">;

export function stampOf({ ino, size, mtimeMs, ctimeMs }: Times & Pick<Stats, "ino" | "size">): string {
  return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

/** Whether any write from `moment` on must give the file a later modification time than it has. */
export function wasWrittenBefore({ mtimeMs }: Pick<Times, "mtimeMs">, moment: number): boolean {
  return mtimeMs < moment - TICK_MILLISECONDS[mtimeMs % 1000 === 0 ? "coarse" : "fine"];
}

/**
 * Whether any change from `moment` on must show in the stamp. A file that was changed just before could be changed
 * again within the same tick, and keep its stamp: git calls this "racily clean".
 */
export function isSettled(times: Times, moment: number): boolean {
  return wasWrittenBefore(times, moment) && wasWrittenBefore({ mtimeMs: times.ctimeMs }, moment);
}
