// zx, set up for the shell this machine has. It loads on first use, being slow to import.

import type { Options, Shell } from "zx/core";

export type OpenShell = { $: Shell; isPowerShell: boolean };

export async function openShell(options: Partial<Options>): Promise<OpenShell> {
  const { $, usePowerShell } = await import("zx/core");
  // On Windows, the `bash` on PATH may be WSL's, which sees other paths.
  const isPowerShell = process.platform === "win32";
  if (isPowerShell) usePowerShell();
  // Without bash, zx has no shell; a POSIX one does for all we ask.
  const posix = {
    shell: $.shell === true ? "/bin/sh" : $.shell,
    prefix: "",
    quote: (word: string) => `'${word.replaceAll("'", "'\\''")}'`,
  };
  return { $: $({ ...(!isPowerShell && posix), nothrow: true, quiet: true, ...options }), isPowerShell };
}
