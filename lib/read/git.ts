// When each file was added and last changed, from one pass over the log.

import type { History } from "../model/types.ts";
import { folderAboveWith, pathInside } from "./disk.ts";
import { openShell } from "./shell.ts";

/** Where the source lies in its repository. */
export function repositoryPrefix(source: string): string {
  return pathInside(folderAboveWith(source, ".git") ?? source, source) ?? "";
}

/** Empty without git, and in a shallow clone, where every file would carry the last commit's date. */
export async function readHistory(source: string): Promise<History> {
  const history: History = new Map();
  if (folderAboveWith(source, ".git") === undefined) return history;
  const { $ } = await openShell({ cwd: source });
  const shallow = await $`git rev-parse --is-shallow-repository`;
  if (shallow.stdout.trim() !== "false") return history;
  // No path starts with a slash, so it marks the lines that hold a date.
  const log = await $`git log --format=/%cI --name-only -z --relative --no-renames --no-show-signature --no-color -- .`;
  let timestamp = "";
  for (const item of log.ok ? log.stdout.split("\0") : []) {
    const text = item.replace(/^\n/, "");
    if (text.startsWith("/")) timestamp = text.slice(1).replace("+00:00", "Z");
    else if (text) history.set(text, { changed: history.get(text)?.changed ?? timestamp, added: timestamp });
  }
  return history;
}
