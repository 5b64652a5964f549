// The two codeshelfs that are compared, each installed as a user would get it.

import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { $ } from "zx";
import { lazily } from "../../lib/core/collections.ts";
import { PACKAGE_ROOT } from "../../lib/read/package.ts";
import { recordFileOf } from "../../lib/rebuild/record.ts";
import { write } from "./input.ts";
import { type Run, timed } from "./measure.ts";
import { cold } from "./rivals.ts";

const RELEASE = "3f592a5";

const work = realpathSync(mkdtempSync(join(tmpdir(), "codeshelf-bench-")));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

/** A place in the benchmark's temporary folder. */
export const at = (name: string): string => join(work, name);

// Builds leave their records here, and not in the user's cache folder.
process.env["XDG_CACHE_HOME"] = at("cache");

async function installed(name: string, specifier: string): Promise<string> {
  write(at(`${name}/package.json`), "{}");
  await $({ cwd: at(name), quiet: true })`npm install --prefer-offline ${specifier}`;
  return at(`${name}/node_modules/codeshelf/dist/codeshelf.js`);
}

/** The variable may name a compiled `codeshelf.js`, which spares installing one. */
function program(variable: string, install: () => Promise<string>): () => Promise<string> {
  const given = process.env[variable];
  return lazily(() => (given ? Promise.resolve(realpathSync(given)) : install()));
}

export const ours = program("OURS", async () => {
  const packed = await $({ cwd: PACKAGE_ROOT, quiet: true })`npm pack --pack-destination ${work}`;
  return installed("ours", at(packed.lines().at(-1) ?? ""));
});

export const release = program("RELEASE", () =>
  installed("release", `git+${pathToFileURL(PACKAGE_ROOT).href}#${RELEASE}`),
);

export function building(bin: string, source: string, out: string, ...flags: string[]): Run {
  return () => timed(process.execPath, [bin, source, "--out", at(out), "--quiet", ...flags], work);
}

/** Starts with no output and no record, which would spare it the parsing. */
export function coldBuild(bin: string, source: string, ...flags: string[]): Run {
  return cold(at("out"), cold(recordFileOf(at("out")), building(bin, source, "out", ...flags)));
}
