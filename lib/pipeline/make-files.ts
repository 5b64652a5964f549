// The outputs that need no pandoc: copies, generated text and zips.

import { readFileSync } from "node:fs";
import { match } from "ts-pattern";
import { hashData } from "../core/hash.ts";
import { zipOf } from "../finish/zip.ts";
import type { Output, PlannedPage } from "../plan/types.ts";
import { fileIn } from "../read/disk.ts";
import type { CachedFile } from "../write/cache.ts";
import type { Making } from "./making.ts";

async function makeFile(output: Exclude<Output, PlannedPage>, making: Making): Promise<CachedFile> {
  const { project, cache, writer } = making;
  const { path } = output;
  const known = cache.files.get(path);
  const keep = (content: string): CachedFile | false =>
    known?.content === content && writer.keep(path, known.hash) && known;
  return match(output)
    .with({ kind: "copy" }, ({ source, hash }) => ({ hash: writer.copy(path, fileIn(project.source, source), hash) }))
    .with(
      { kind: "text" },
      ({ content, text }) => (making.isSameSkeleton && keep(content)) || { hash: writer.put(path, text()), content },
    )
    .with({ kind: "zip" }, async ({ members }) => {
      const content = hashData(members);
      const read = (source: string): Uint8Array => readFileSync(fileIn(project.source, source));
      return keep(content) || { hash: writer.put(path, await zipOf(members, read)), content };
    })
    .exhaustive();
}

export async function makeFiles(outputs: Output[], making: Making): Promise<Map<string, CachedFile>> {
  const records = new Map<string, CachedFile>();
  for (const output of outputs) if (output.kind !== "page") records.set(output.path, await makeFile(output, making));
  return records;
}
