// Reads from a script's earlier texts which version each commit had, and which commit retired it.

import { groupBy } from "../../../core/collections.ts";
import { unsealed } from "../../../core/sealed.ts";
import { choose } from "../../../model/facts/choose.ts";
import { versionsInFile } from "../../../model/facts/credits.ts";
import { withOwnKeys } from "../../../model/facts/own-keys.ts";
import { findResources } from "../../../model/resource.ts";
import type { FoundResource } from "../../../model/types.ts";
import { fileTextOf } from "../../../parse/entry.ts";
import { versionReader } from "../../../parse/code/credits/earlier-versions.ts";
import { meaningOfField } from "../../../parse/code/header/field.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { readBlobs } from "../../../read/git-blobs.ts";
import type { TracedCommit } from "../log.ts";
import { COMMITS_ON_A_PAGE } from "../plan/script.ts";

/** Keeps a large file with many commits from costing seconds. */
const LARGEST_FILE = 1024 * 1024;

export type Reading = { version: string | undefined; isRetired: boolean };

type Reader = (text: string) => Reading;

function readerFor(resource: FoundResource): Reader | undefined {
  const version = choose(versionsInFile(resource)).chosen;
  const retirement = resource.fields.find((field) => meaningOfField(field) === "deprecated");
  if (!(version ?? retirement) || resource.main.roughSize > LARGEST_FILE) return undefined;
  const present = unsealed(fileTextOf(resource.main));
  const versionOf = version && versionReader(present, version);
  const retiringLine = retirement && present.split("\n", retirement.line).at(-1)?.trim();
  return (text) => ({ version: versionOf?.(text), isRetired: Boolean(retiringLine && text.includes(retiringLine)) });
}

/** For the commits that a page shows, and the one before them. */
export async function readEarlierTexts(
  traces: Map<string, TracedCommit[]>,
  { entries, cascade, history }: SiteInput,
  source: string,
): Promise<Map<TracedCommit, Reading>> {
  const wanted = withOwnKeys(findResources(entries, { cascade, history, sourcePages: true })).flatMap((resource) => {
    const commits = traces.get(resource.main.path.normalize())?.slice(-COMMITS_ON_A_PAGE - 1) ?? [];
    const read = commits.length > 0 ? readerFor(resource) : undefined;
    return read ? commits.filter(({ kind }) => kind !== "removed").map((commit) => ({ commit, read })) : [];
  });
  const byBlob = groupBy(wanted, ({ commit }) => commit.blob);
  const readings = new Map<TracedCommit, Reading>();
  for await (const [blob, text] of readBlobs(source, [...byBlob.keys()]))
    for (const { commit, read } of byBlob.get(blob) ?? []) readings.set(commit, read(text));
  return readings;
}
