#!/usr/bin/env node
// The entry point, for `npx tsx build.ts` and for the compiled `codeshelf`.

import { setFlagsFromString } from "node:v8";
import { main } from "./lib/cli/main.ts";

// V8 would let the heap reach four times what is in use, which is gigabytes on a large site.
setFlagsFromString("--heap-growing-percent=30");

process.exitCode = await main(process.argv.slice(2));
