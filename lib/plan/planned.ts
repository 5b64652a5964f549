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
  return {
    outputs: parts.flatMap((part) => part?.outputs ?? []),
    assets: parts.flatMap((part) => part?.assets ?? []),
    problems: parts.flatMap((part) => part?.problems ?? []),
  };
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
