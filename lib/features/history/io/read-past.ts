// Asks git what happened to each script.

import type { Commit } from "../../../model/commits.ts";
import type { SiteInput } from "../../../plan/mod.ts";
import { isPartialClone, isShallow, moveDetection } from "../../../read/git-history.ts";
import { askGit } from "../../../read/git.ts";
import type { Prepared, SourceTree } from "../../feature.ts";
import { note } from "../../../core/problem.ts";
import { LOG_FORMAT, type TracedCommit, traceFiles } from "../log.ts";
import { discretionOf } from "./discretion.ts";
import { type Reading, readEarlierTexts } from "./earlier-texts.ts";

/** Newest first. */
function commitsIn(trace: TracedCommit[], readings: Map<TracedCommit, Reading>): Commit[] {
  const commits = trace.map((traced, at): Commit => {
    const { blob, ...commit } = traced;
    const { version, isRetired } = readings.get(traced) ?? {};
    const before = trace[at - 1];
    const retires = commit.kind === "updated" && isRetired && before && readings.get(before)?.isRetired === false;
    return { ...commit, ...(retires && { kind: "retired" }), ...(version && { version }) };
  });
  return commits.reverse();
}

export async function withPast(input: SiteInput, { source, publication }: SourceTree): Promise<Prepared> {
  if (isShallow(source)) return { input, problems: [] };
  const words = ["log", ...LOG_FORMAT, ...moveDetection(source), "--relative", "--ignore-missing", "HEAD", "--", "."];
  const { output, failure } = await askGit(source, words);
  if (output === undefined)
    return { input, problems: [note("git", "", undefined, `there is no history, as ${failure}`)] };
  const traces = traceFiles(output, discretionOf(input, source, await publication()));
  // A partial clone would fetch each earlier text from its remote.
  const readings = isPartialClone(source) ? new Map() : await readEarlierTexts(traces, input, source);
  const commits = input.entries.flatMap(({ path, code, bundle }) => {
    const trace = (code ?? bundle) === undefined ? undefined : traces.get(path.normalize());
    return trace ? [[path, commitsIn(trace, readings)] as const] : [];
  });
  const present = new Set(input.entries.map(({ path }) => path.normalize()));
  const removals = [...traces].flatMap(([path, trace]) =>
    present.has(path) ? [] : commitsIn(trace.slice(-1), readings).filter(({ kind }) => kind === "removed"),
  );
  return { input: { ...input, past: { commits: new Map(commits), removals } }, problems: [] };
}
