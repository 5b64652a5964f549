// `codeshelf clean`

import { MANIFEST_NAME } from "../core/names.ts";
import { fileIn, statOrNothing } from "../read/disk.ts";
import { type ProjectOptions, readProject } from "../read/project.ts";
import { removeRecord } from "../rebuild/mod.ts";
import { removeIfEmpty } from "../write/journal.ts";
import { withLock } from "../write/lock.ts";
import { removeAllOurs, STAGING_NAME } from "../write/remove.ts";
import type { Loudness } from "./build-command.ts";
import { counted, problemLines, shownPath } from "./report.ts";

export async function cleanCommand(options: ProjectOptions & Loudness): Promise<number> {
  const { source, out } = readProject(options);
  const { removed, problems } = await withLock(
    out,
    () => removeAllOurs(out),
    options.quiet ? undefined : console.error,
  );
  removeRecord(out);
  if (removed > 0 && out !== source) removeIfEmpty(out);
  if (options.quiet) return 0;
  for (const line of problemLines({ source, problems }, true)) console.error(line);
  console.log(`Removed ${counted(removed, "file")} from ${shownPath("", out)}.`);
  if (out !== source && [MANIFEST_NAME, STAGING_NAME].some((name) => statOrNothing(fileIn(source, name))))
    console.log(`${shownPath("", source)} holds a site that was built in place; add --in-place to remove that.`);
  return 0;
}
