// The write stage: hands the finished pages and the other files to the writer, and records each.

import { hash } from "node:crypto";
import { match } from "ts-pattern";
import { CHANGED } from "../core/odd-files.ts";
import { isError, type Problem, problemsOf } from "../core/problem.ts";
import { sealOf, unsealed } from "../core/sealed.ts";
import type { Digest, PlannedFile } from "../plan/types.ts";
import { readBundle } from "../read/bundles.ts";
import { yieldToSignals } from "../read/leftovers.ts";
import type { Sources } from "../read/sources.ts";
import type { Recall, Stale } from "../rebuild/mod.ts";
import type { Writer } from "../write/writer.ts";
import { zipperOf } from "../write/zip.ts";
import type { Finished } from "./finish-pages.ts";
import { writeIndex } from "./write-index.ts";
import { writePictures } from "./write-pictures.ts";

export type Writing = {
  sources: Sources;
  writer: Writer;
  memory: Recall;
  jobs: number;
  onProgress?: ((done: number, total: number) => void) | undefined;
};

type FileOf<Kind> = PlannedFile & { kind: Kind };

/** Gives the file's hash. */
function writeFile(file: FileOf<"copy" | "text" | "bundle">, { sources, writer }: Writing): string {
  return match(file)
    .with({ kind: "copy" }, (copy) => writer.copy(file.path, sources.fileOf(copy.source), sealOf(copy.contents)))
    .with({ kind: "text" }, ({ text }) => writer.put(file.path, unsealed(text)))
    .with({ kind: "bundle" }, (bundle) => writer.put(file.path, readBundle(bundle)))
    .exhaustive();
}

async function writeFiles(
  files: FileOf<"copy" | "text" | "bundle">[],
  stale: Stale,
  writing: Writing,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const file of files) {
    await yieldToSignals();
    try {
      stale.recordFile(file, writeFile(file, writing));
    } catch (thrown) {
      problems.push(...problemsOf(thrown));
      // Go on after a changed file, so that the retry knows of all of them. Stop at any other error.
      if (problems.at(-1)?.code !== CHANGED) break;
    }
  }
  return problems;
}

async function writeZips(zips: FileOf<"zip">[], stale: Stale, { sources, writer }: Writing): Promise<void> {
  const texts = new Map(
    zips.flatMap(({ members }) => members.flatMap(({ path, text }) => (text ? [[path, text]] : []))),
  );
  const zip = zipperOf((path) => {
    const text = texts.get(path);
    return text ? Buffer.from(unsealed(text)) : sources.read(path);
  });
  for (const file of zips) {
    await yieldToSignals();
    stale.recordFile(file, writer.put(file.path, await zip(file.members)));
  }
}

async function writeDigests(files: FileOf<"digests">[], stale: Stale, { writer, memory }: Writing): Promise<void> {
  function digestOf(path: string): Digest {
    const [known, size] = [writer.hashes.get(path), writer.sizes.get(path)];
    if (known !== undefined && size !== undefined)
      return { sha256: memory.computed(`sha256 ${known}`, () => hash("sha256", writer.bytes(path))), size };
    // In place, a script is not one of our outputs.
    const bytes = writer.bytes(path);
    return { sha256: hash("sha256", bytes), size: bytes.length };
  }
  for (const file of files) {
    await yieldToSignals();
    stale.recordFile(file, writer.put(file.path, unsealed(file.text)(digestOf)));
  }
}

/**
 * Stages all outputs; nothing is visible until the writer commits. Plain files go first, while pandoc starts. The index,
 * zips and pictures use other threads, and so run alongside the rest.
 */
export async function written(pages: AsyncIterable<Finished>, stale: Stale, writing: Writing): Promise<Problem[]> {
  const files = [...stale.files];
  const ofKind = <Kind extends PlannedFile["kind"]>(...kinds: Kind[]): FileOf<Kind>[] =>
    files.filter((file): file is FileOf<Kind> => kinds.some((kind) => kind === file.kind));
  const problemsIn = (work: Promise<void>): Promise<Problem[]> => work.then(() => [], problemsOf);
  const indexing = problemsIn(writeIndex(ofKind("index"), stale, writing));
  const scaling = writePictures(ofKind("picture"), stale, writing);
  const zipping = problemsIn(writeZips(ofKind("zip"), stale, writing));
  const problems = await writeFiles(ofKind("copy", "text", "bundle"), stale, writing);
  let done = 0;
  for await (const result of pages) {
    await yieldToSignals();
    try {
      if ("problems" in result) problems.push(...result.problems);
      else stale.recordPage(result.page, writing.writer.put(result.page.path, result.text), result.facts);
      writing.onProgress?.(++done, stale.pageCount());
    } catch (thrown) {
      problems.push(...problemsOf(thrown));
    }
  }
  problems.push(...(await indexing), ...(await zipping), ...(await scaling));
  // After an error, a file may be absent whose checksum is asked for.
  return problems.some(isError)
    ? problems
    : [...problems, ...(await problemsIn(writeDigests(ofKind("digests"), stale, writing)))];
}
