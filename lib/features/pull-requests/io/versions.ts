// The rule that a changed script must have a new version.

import { type Problem, warning } from "../../../core/problem.ts";
import { unsealed } from "../../../core/sealed.ts";
import { isStated } from "../../../model/facts/corrections.ts";
import type { Resource } from "../../../model/types.ts";
import { versionReader } from "../../../parse/code/credits/earlier-versions.ts";
import { readBlobs } from "../../../read/git-blobs.ts";
import { askGit } from "../../../read/git.ts";
import type { Checking } from "../../feature.ts";

const NO_BLOB = /^0+$/;

/** The blob that each changed file had at `base`, by its present path. A new file has none. */
async function earlierBlobs(source: string, base: string): Promise<Map<string, string>> {
  const { output = "" } = await askGit(source, ["diff", "-z", "--raw", "--no-abbrev", "-M", "--relative", base, "--"]);
  const items = output.normalize().split("\0");
  const blobs = new Map<string, string>();
  for (let at = 0; at < items.length - 1;) {
    const [, , blob = "", , status = ""] = items[at++]?.split(" ") ?? [];
    if (status.startsWith("R")) at++;
    const path = items[at++] ?? "";
    if (!NO_BLOB.test(blob) && status !== "R100") blobs.set(path, blob);
  }
  return blobs;
}

export async function unchangedVersions(all: Resource[], { source, changes }: Checking): Promise<Problem[]> {
  const resources = all.filter(({ settings, version }) => settings.check.newVersion && version);
  if (!changes || resources.length === 0) return [];
  const blobs = await earlierBlobs(source, changes.base);
  const problems: Problem[] = [];
  for (const { main, files, multiFile, facts } of resources) {
    const fact = facts.version.chosen;
    if (!fact || isStated(fact)) continue;
    const message = `this has changed, but its version is still ${fact.value}; raise it`;
    const problem = warning("same-version", main.path, fact.line, message);
    const blob = blobs.get(main.path.normalize());
    if (blob === undefined) {
      // The header of a multi-file resource is as it was, while its code has changed.
      const isCodeChanged = multiFile && files.some(({ code, path }) => code && blobs.has(path.normalize()));
      if (isCodeChanged && !changes.isChanged(main.path)) problems.push(problem);
      continue;
    }
    const text = unsealed(main.contents).text();
    // git also lists a file whose mode or line endings alone have changed.
    for await (const [, earlier] of readBlobs(source, [blob]))
      if (earlier !== text && versionReader(text, fact)(earlier) === fact.value) problems.push(problem);
  }
  return problems;
}
