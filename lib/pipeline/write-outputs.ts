// The write stage: hands the finished pages and the other files to the writer, and records each.

import { readFileSync } from "node:fs";
import { match } from "ts-pattern";
import { type Problem, problemsOf } from "../core/problem.ts";
import { sealOf, unsealed } from "../core/sealed.ts";
import { type Zipper, zipperOf } from "../finish/zip.ts";
import type { PlannedPicture } from "../plan/picture-copies.ts";
import type { PlannedFile } from "../plan/types.ts";
import { fileIn } from "../read/disk.ts";
import { hearSignals } from "../read/leftovers.ts";
import type { Stale } from "../rebuild/mod.ts";
import type { Writer } from "../write/writer.ts";
import type { Finished } from "./finish-pages.ts";
import { writePictures } from "./write-pictures.ts";

export type Writing = {
  source: string;
  writer: Writer;
  jobs: number;
  onProgress?: ((done: number, total: number) => void) | undefined;
};

/** Gives the file's hash. */
async function writeFile(
  file: Exclude<PlannedFile, PlannedPicture>,
  { source, writer }: Writing,
  zip: Zipper,
): Promise<string> {
  return match(file)
    .with({ kind: "copy" }, (copy) => writer.copy(file.path, fileIn(source, copy.source), sealOf(copy.contents)))
    .with({ kind: "text" }, ({ text }) => writer.put(file.path, unsealed(text)))
    .with({ kind: "zip" }, async ({ members }) => writer.put(file.path, await zip(members)))
    .exhaustive();
}

/** Nothing is in the output until the writer commits. The files go first, while pandoc is starting. */
export async function written(pages: AsyncIterable<Finished>, stale: Stale, writing: Writing): Promise<Problem[]> {
  const problems: Problem[] = [];
  const zip = zipperOf((path) => readFileSync(fileIn(writing.source, path)));
  const pictures: PlannedPicture[] = [];
  try {
    for (const file of stale.files) {
      await hearSignals();
      if (file.kind === "picture") pictures.push(file);
      else stale.recordFile(file, await writeFile(file, writing, zip));
    }
  } catch (thrown) {
    problems.push(...problemsOf(thrown));
  }
  const scaling = writePictures(pictures, stale, writing);
  let done = 0;
  for await (const result of pages) {
    await hearSignals();
    try {
      if ("problems" in result) problems.push(...result.problems);
      else stale.recordPage(result.page, writing.writer.put(result.page.path, result.text), result.facts);
      writing.onProgress?.(++done, stale.pageCount());
    } catch (thrown) {
      problems.push(...problemsOf(thrown));
    }
  }
  return [...problems, ...(await scaling)];
}
