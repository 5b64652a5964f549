// The rule that a changed script must have a new version.

import type { Fact } from "../../../core/fact.ts";
import { type Problem, warning } from "../../../core/problem.ts";
import { unsealed } from "../../../core/sealed.ts";
import { isStated } from "../../../model/facts/corrections.ts";
import type { Resource } from "../../../model/types.ts";
import { versionReader } from "../../../parse/code/credits/earlier-versions.ts";
import { type Entry, fileTextOf } from "../../../parse/entry.ts";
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

export async function unchangedVersions(all: Resource[], { site, source, changes }: Checking): Promise<Problem[]> {
  const resources = all.filter(({ settings, version }) => settings.check.newVersion && version);
  if (!changes || resources.length === 0) return [];
  const blobs = await earlierBlobs(source, changes.base);

  /** Undefined for a file that is new, or has not changed. */
  async function earlierText(file: Entry): Promise<string | undefined> {
    const blob = blobs.get(file.path.normalize());
    // git also lists a file whose mode or line endings alone have changed.
    for await (const [, text] of readBlobs(source, blob ? [blob] : []))
      if (text !== unsealed(fileTextOf(file))) return text;
    return undefined;
  }

  async function keepsVersion({ main, files, multiFile }: Resource, fact: Fact<string>): Promise<boolean> {
    // The version may stand in another file than the code: a CodeInfo.txt, or a manifest.
    const holder = fact.path === main.path ? main : site.files.find(({ path }) => path === fact.path);
    const earlier = await Promise.all((multiFile ? files.filter(({ code }) => code) : [main]).map(earlierText));
    if (!holder || earlier.every((text) => text === undefined)) return false;
    const before = await earlierText(holder);
    if (before === undefined) return !changes?.isChanged(holder.path);
    return versionReader(unsealed(fileTextOf(holder)), fact)(before) === fact.value;
  }

  const problems: Problem[] = [];
  for (const resource of resources) {
    const { main, facts } = resource;
    const fact = facts.version.chosen;
    if (!fact || isStated(fact) || !(await keepsVersion(resource, fact))) continue;
    const message = `this has changed, but its version is still ${fact.value}; raise it`;
    problems.push(warning("same-version", main.path, fact.path === main.path ? fact.line : 1, message));
  }
  return problems;
}
