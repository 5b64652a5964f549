// Makes the stale copies of pictures, and puts something in the place of those that cannot be made.

import { type Problem, problemsOf } from "../core/problem.ts";
import { parsePicture } from "../parse/picture/mod.ts";
import type { PlannedPicture } from "../plan/types.ts";
import { openScaler, type Scaler } from "../read/pictures/scaler.ts";
import type { Sources } from "../read/sources.ts";
import type { Stale } from "../rebuild/mod.ts";
import type { Writer } from "../write/writer.ts";

type Writing = { sources: Sources; writer: Writer; jobs: number };

/** Starting a thread takes as long as scaling this many pictures. */
const PICTURES_PER_THREAD = 8;
const MOST_THREADS = 4;

/** One grey pixel. */
const BLANK = Buffer.from("UklGRh4AAABXRUJQVlA4TBEAAAAvAAAAAAfQzGY2s/+BiOh/AAA=", "base64");

/**
 * Browsers detect a picture's type by content, so the original can replace the copy, unless it holds a GPS position.
 */
function standInFor(original: Buffer): Uint8Array {
  return parsePicture(original)?.located || original.includes("GPSLatitude") ? BLANK : original;
}

/** A stand-in is not recorded, so the next build tries again, and reports again. */
async function writePicture(copy: PlannedPicture, scaler: Scaler, stale: Stale, writing: Writing): Promise<Problem[]> {
  const { path, source, severity } = copy;
  const original = writing.sources.read(source);
  const scaled = await scaler.scale(original, copy);
  if ("bytes" in scaled) {
    stale.recordFile(copy, writing.writer.put(path, scaled.bytes));
    return [];
  }
  writing.writer.put(path, "fault" in scaled ? BLANK : standInFor(original));
  if ("fault" in scaled)
    return [{ severity, code: "picture", path: source, message: `the picture is left blank: ${scaled.fault}` }];
  const message = `pictures are not scaled, as the package wasm-vips cannot load (${scaled.unavailable}); install codeshelf again`;
  return [{ severity, code: "picture", path: "", message }];
}

export async function writePictures(copies: PlannedPicture[], stale: Stale, writing: Writing): Promise<Problem[]> {
  const problems: Problem[][] = [];
  const waiting = copies.entries();
  async function lane(): Promise<void> {
    const scaler = openScaler();
    for (const [at, copy] of waiting) problems[at] = await writePicture(copy, scaler, stale, writing).catch(problemsOf);
    await scaler.close();
  }
  const lanes = Math.min(writing.jobs, MOST_THREADS, Math.ceil(copies.length / PICTURES_PER_THREAD));
  await Promise.all(Array.from({ length: lanes }, lane));
  return problems.flat();
}
