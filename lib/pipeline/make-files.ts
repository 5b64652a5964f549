// The outputs that need no pandoc: copies, generated text and zips.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { match } from "ts-pattern";
import { hashData } from "../core/hash.ts";
import { zipOf } from "../finish/zip.ts";
import type { Output } from "../plan/types.ts";
import type { CachedFile } from "../write/cache.ts";
import type { Making } from "./make-pages.ts";

async function makeZip(
  { path, members }: Output & { kind: "zip" },
  { project, cache, writer }: Making,
): Promise<CachedFile> {
  const key = hashData(members);
  const known = cache.files.get(path);
  if (known?.key === key && writer.keep(path, known.hash)) return known;
  const zip = await zipOf(
    members.map(({ name, path: member }) => ({ name, bytes: readFileSync(join(project.source, member)) })),
  );
  return { hash: writer.put(path, zip), key };
}

export async function makeFiles(outputs: Output[], making: Making): Promise<Map<string, CachedFile>> {
  const { project, writer } = making;
  const records = new Map<string, CachedFile>();
  for (const output of outputs) {
    if (output.kind === "page") continue;
    const record = await match(output)
      .with({ kind: "copy" }, ({ path, source, hash }) => {
        writer.copy(path, join(project.source, source), hash);
        return { hash };
      })
      .with({ kind: "text" }, ({ path, text }) => ({ hash: writer.put(path, text) }))
      .with({ kind: "zip" }, (zip) => makeZip(zip, making))
      .exhaustive();
    records.set(output.path, record);
  }
  return records;
}
