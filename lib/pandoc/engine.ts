// Chooses the pandoc to use.

import { delimiter, isAbsolute, join, resolve } from "node:path";
import { hashChunks } from "../core/hash.ts";
import { MEGABYTE } from "../core/limits.ts";
import { refuse } from "../core/problem.ts";
import { chunksOf, statOrNothing } from "../read/disk.ts";
import { bundledEngine } from "./bundled.ts";
import { type Engine, isAtLeast, OLDEST } from "./call.ts";
import { askVersion, loadExeca, runNative } from "./native.ts";

export type KnownPandoc = { fingerprint: string; version: string };

function findProgram(name: string): string | undefined {
  const endings = process.platform === "win32" ? [".exe", ".cmd", ".bat", ""] : [""];
  const folders = (process.env["PATH"] ?? "").split(delimiter).filter((folder) => isAbsolute(folder));
  const places = /[\\/]/.test(name) ? [resolve(name)] : folders.map((folder) => join(folder, name));
  return places
    .flatMap((place) => endings.map((ending) => place + ending))
    .find((file) => statOrNothing(file)?.isFile());
}

async function nativeEngine(program: string, known: KnownPandoc | undefined): Promise<Engine | undefined> {
  const size = statOrNothing(program)?.size ?? 0;
  const [start = ""] = chunksOf(program);
  const fingerprint = hashChunks([String(size), start]);
  const remembered = known?.fingerprint === fingerprint ? known.version : undefined;
  const version = remembered ?? (await askVersion(program));
  if (version === undefined) return undefined;
  // A small file is a launcher script, and the pandoc behind it may have been upgraded.
  let certain = remembered === undefined || size > 10 * MEGABYTE;
  const engine: Engine = {
    kind: "native",
    version,
    fingerprint,
    async confirmVersion() {
      await loadExeca();
      if (!certain) engine.version = (await askVersion(program)) ?? version;
      const held = certain || engine.version === version;
      certain = true;
      return held;
    },
    warmUp: () => undefined,
    run: (call, watch) => runNative(program, engine.version, call, watch),
    close: () => Promise.resolve(),
  };
  return engine;
}

/** `known` is the last build's pandoc. If it is unchanged, a build with nothing to do need not start it. */
export async function openEngine(which: string, known?: KnownPandoc): Promise<Engine> {
  if (which === "bundled") return bundledEngine();
  const program = findProgram(which === "auto" ? "pandoc" : which);
  const engine = program === undefined ? undefined : await nativeEngine(program, known);
  if (engine && isAtLeast(engine.version, OLDEST)) return engine;
  if (which === "auto") return bundledEngine();
  const cause = engine ? `is version ${engine.version}, too old` : program ? "does not run as pandoc" : "was not found";
  return refuse("usage", "", `the pandoc "${which}" ${cause}; name pandoc ${OLDEST} or later, or use --pandoc bundled`);
}
