// Reproducible zips: the same bytes on every machine.

import type { ZipInputFile } from "fflate";
import { MEGABYTE } from "../core/limits.ts";

type Packed = { deflated: Uint8Array; crc: number; size: number; isScript: boolean };

export type Zipper = (members: { name: string; path: string }[]) => Promise<Uint8Array>;

// A zip stores local time, so a time given in local terms is the same in every zone.
const TIME = "1980-01-02T12:00:00";
const [GZIP_HEAD, GZIP_TAIL] = [10, 8];
const COMPRESSED = /\.(?:png|jpe?g|gif|webp|avif|mp[34]|ogg|webm|woff2?|zip|jar|t?gz|bz2|xz|7z|rar)$/i;
const KEPT_BYTES = 32 * MEGABYTE;

/** A smaller file compresses in less time than it takes to hand it to a thread. */
const WORTH_A_THREAD = MEGABYTE;

async function packed(path: string, bytes: Uint8Array): Promise<Packed> {
  const { gzip: gzipOnThread, gzipSync } = await import("fflate");
  const options = { mtime: 0, level: COMPRESSED.test(path) ? 0 : 3 } as const;
  // gzip output contains the same deflate stream that a zip needs, followed by its CRC-32.
  const gzip = Buffer.from(
    bytes.length < WORTH_A_THREAD || options.level === 0
      ? gzipSync(bytes, options)
      : await new Promise<Uint8Array>((resolve, reject) =>
          gzipOnThread(bytes, options, (fault, made) => (fault ? reject(fault) : resolve(made))),
        ),
  );
  return {
    deflated: gzip.subarray(GZIP_HEAD, -GZIP_TAIL),
    crc: gzip.readUInt32LE(gzip.length - GZIP_TAIL),
    size: bytes.length,
    isScript: bytes[0] === 0x23 && bytes[1] === 0x21,
  };
}

/** Windows also takes `\` for a separator, `C:` for a drive and `.. ` for `..`, so such names could leave the folder. */
function staysInside(name: string): string {
  const safe = (part: string): string =>
    /^[. ]*$/.test(part) ? `_${part}` : part.replace(/[\\\p{Cc}]|(?<=^[a-z]):/giu, "_");
  return name.split("/").map(safe).join("/");
}

/** Makes the names safe. A changed name must not collide with another member's. */
function safeNames(names: string[]): string[] {
  const taken = new Set(names);
  return names.map((name) => {
    let safe = staysInside(name);
    if (safe === name) return name;
    while (taken.has(safe)) safe += "_";
    taken.add(safe);
    return safe;
  });
}

/** A library may be in a thousand zips, so each file is compressed once. */
export function zipperOf(read: (path: string) => Uint8Array): Zipper {
  const kept = new Map<string, Packed>();
  let room = KEPT_BYTES;

  async function packedOnce(path: string): Promise<Packed> {
    const made = kept.get(path) ?? (await packed(path, read(path)));
    if (!kept.has(path) && (room -= made.deflated.length) >= 0) kept.set(path, made);
    return made;
  }

  return async (members) => {
    const { Zip } = await import("fflate");
    const chunks: Uint8Array[] = [];
    const zip = new Zip((fault, chunk) => {
      if (fault) throw fault;
      chunks.push(chunk);
    });
    const names = safeNames(members.map(({ name }) => name));
    for (const [at, { path }] of members.entries()) {
      const { deflated, crc, size, isScript } = await packedOnce(path);
      const attrs = (isScript ? 0o100755 : 0o100644) * 0x10000;
      const file: ZipInputFile = { filename: names[at] ?? "", crc, size, compression: 8, mtime: TIME, os: 3, attrs };
      zip.add(file);
      file.ondata?.(null, deflated as Uint8Array<ArrayBuffer>, true);
    }
    zip.end();
    return Buffer.concat(chunks);
  };
}
