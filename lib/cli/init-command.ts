// `codeshelf init`

import type { InitOptions } from "../features/feature.ts";
import { runInit } from "../pipeline/run-init.ts";
import type { Loudness } from "./build-command.ts";
import { shownPath } from "./report.ts";

export async function initCommand(folder: string | undefined, options: Loudness & InitOptions): Promise<number> {
  const say = (line: string): void => void (options.quiet || console.log(line));
  const report = (action: string, file: string): void => say(`${action.padEnd(7)} ${shownPath("", file)}`);
  const advice = await runInit({ folder, options, report });
  advice.forEach(say);
  return 0;
}
