// A command that fetches a download and does nothing else.

import { encodePath, nameOf } from "../../core/paths.ts";
import type { Resource } from "../../model/types.ts";

/** A backslash stands outside the quotes, since fish reads it as an escape inside them. */
function forShell(word: string): string {
  return /^[\w./:-]+$/.test(word) ? word : `'${word.replace(/['\\]/g, "'\\$&'")}'`;
}

/** PowerShell treats curly quotes like straight ones, so they are doubled too. */
function forPowerShell(word: string): string {
  return `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}

/** `url` is the site's address, and `path` that of the file in it. */
export function terminalLine(url: string, path: string, shell: "sh" | "PowerShell"): string | undefined {
  const [address, name] = [url + encodePath(path), nameOf(path)];
  // A pasted line break would end the command.
  if (/[\p{Cc}\u2028\u2029]/u.test(address + name)) return undefined;
  if (shell === "sh") return `curl -fL -o ${forShell(name.startsWith("-") ? `./${name}` : name)} ${forShell(address)}`;
  // Windows PowerShell reads brackets in -OutFile as a pattern.
  return /[[\]`*?]/.test(name)
    ? `(New-Object Net.WebClient).DownloadFile(${forPowerShell(address)}, (Join-Path $PWD ${forPowerShell(name)}))`
    : `Invoke-WebRequest -Uri ${forPowerShell(address)} -OutFile ${forPowerShell(name)}`;
}

export function shellOf({ main, os }: Resource): "sh" | "PowerShell" {
  return main.code.language === "PowerShell" || os.join() === "Windows" ? "PowerShell" : "sh";
}
