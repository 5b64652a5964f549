#!/usr/bin/env node
// The compiled `codeshelf`. It runs dist/program.cjs with the bytecode that V8 made in an earlier run, since compiling
// takes a tenth of a rebuild. Node's own compile cache needs Node 22, and holds no function that was compiled lazily.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { cachedDataVersionTag } from "node:v8";
import { Script } from "node:vm";
import { hashOf } from "../core/hash.ts";
import { readCached, userCacheFile, writeCached } from "../read/user-cache.ts";
import type { main } from "./main.ts";

type Module = { exports: { main: typeof main } };
type Wrapped = (module: object, require: NodeJS.Require, filename: string) => void;

const filename = fileURLToPath(new URL("program.cjs", import.meta.url));
const source = readFileSync(filename);
// V8 checks only the source's length, and accepts bytecode only under the flags that it was made with.
const [identity, flags] = [hashOf(source), cachedDataVersionTag()];
const cacheFile = userCacheFile(`${identity}-${flags}.bytecode`);
const cachedData = readCached(cacheFile, identity);
const script = new Script(`(function (module, require, __filename) {${source.toString()}\n})`, {
  filename,
  cachedData,
});

function saveBytecode(): void {
  if (cachedData && !script.cachedDataRejected) return;
  if (cachedDataVersionTag() === flags) writeCached(cacheFile, identity, script.createCachedData());
}

const command = {} as Module;
(script.runInThisContext() as Wrapped)(command, createRequire(filename), filename);
process.exitCode = await command.exports.main(process.argv.slice(2), saveBytecode);
