#!/usr/bin/env node
// The entry point for `npx tsx build.ts`. That of the compiled `codeshelf` is lib/cli/launch.ts.

import { main } from "./lib/cli/main.ts";

process.exitCode = await main(process.argv.slice(2));
