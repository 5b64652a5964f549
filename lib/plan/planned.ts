// What a planner returns. Planners change nothing, so they can run in any order.

import type { Problem } from "../core/problem.ts";
import type { Asset, Output, PlannedPage } from "./types.ts";

export type Planned = {
  outputs?: Output[];
  /** Files that several pages may need, such as a thumbnail. Each is written once, however many planners list it. */
  assets?: Asset[];
  problems?: Problem[];
};

export function combined(parts: (Planned | undefined)[]): Required<Planned> {
  // Loops, since this runs for every page and `flatMap` is several times slower.
  const all: Required<Planned> = { outputs: [], assets: [], problems: [] };
  for (const part of parts) {
    for (const output of part?.outputs ?? []) all.outputs.push(output);
    for (const asset of part?.assets ?? []) all.assets.push(asset);
    for (const problem of part?.problems ?? []) all.problems.push(problem);
  }
  return all;
}

export function pagesIn({ outputs = [] }: Planned): PlannedPage[] {
  return outputs.filter((output) => output.kind === "page");
}

export function withPages(planned: Planned, change: (page: PlannedPage) => PlannedPage): Planned {
  return {
    ...planned,
    outputs: (planned.outputs ?? []).map((output) => (output.kind === "page" ? change(output) : output)),
  };
}

/** One for each path. If two planners list a picture, a failure to scale it gets the graver of their severities. */
export function distinctAssets(assets: Asset[]): Asset[] {
  const byPath = new Map<string, Asset>();
  for (const asset of assets)
    if (!byPath.has(asset.path) || (asset.kind === "picture" && asset.severity === "warning"))
      byPath.set(asset.path, asset);
  return [...byPath.values()];
}
