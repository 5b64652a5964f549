// zx, set up for the shell this machine has. It loads on first use, being slow to import.

import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import type { Options, Shell } from "zx/core";
import { onceOrOnExit } from "./leftovers.ts";

export type OpenShell = { $: Shell; isPowerShell: boolean };

function startChild(command: string, args: string[], options: SpawnOptions): ChildProcess {
  const child = spawn(command, args, options);
  // zx decodes each chunk by itself, which would break a character that lies across two.
  child.stdout?.setEncoding("utf8");
  const end = onceOrOnExit(() => child.pid !== undefined && child.kill());
  return child.once("close", end);
}

export async function openShell(options: Partial<Options>): Promise<OpenShell> {
  const { $, usePowerShell } = await import("zx/core");
  // On Windows, the `bash` on PATH may be WSL's, which sees other paths.
  const isPowerShell = process.platform === "win32";
  if (isPowerShell) usePowerShell();
  // Without bash, zx has no default shell. Any POSIX shell is enough for our commands.
  const posix = {
    shell: $.shell === true ? "/bin/sh" : $.shell,
    prefix: "",
    quote: (word: string) => `'${word.replaceAll("'", "'\\''")}'`,
  };
  const common = { nothrow: true, quiet: true, spawn: startChild as typeof spawn };
  return { $: $({ ...(!isPowerShell && posix), ...common, ...options }), isPowerShell };
}
