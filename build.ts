#!/usr/bin/env node
// The entry point, for `npx tsx build.ts` and for the compiled `codeshelf`.

import { main } from "./lib/cli/main.ts";

process.exitCode = await main(process.argv.slice(2));
