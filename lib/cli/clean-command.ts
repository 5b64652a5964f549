// `codeshelf clean`

import { type ProjectOptions, readProject } from "../read/project.ts";
import { withLock } from "../write/lock.ts";
import { removeAllOurs, removeIfEmpty } from "../write/remove.ts";
import type { Loudness } from "./build-command.ts";
import { counted, problemLines, shownPath } from "./report.ts";

export async function cleanCommand(options: ProjectOptions & Loudness): Promise<number> {
  const { source, out } = readProject(options);
  const { removed, problems } = await withLock(out, () => removeAllOurs(out));
  if (removed > 0 && out !== source) removeIfEmpty(out);
  if (options.quiet) return 0;
  for (const line of problemLines({ source, problems }, true)) console.error(line);
  console.log(`Removed ${counted(removed, "file")} from ${shownPath("", out)}.`);
  return 0;
}
