// Outputs that are planned last, at paths that nothing else has taken.

import { lazily } from "../core/collections.ts";
import { foldPath, folderOf, lineageOf } from "../core/paths.ts";
import { namesBeside } from "../model/names.ts";
import type { Context } from "./context.ts";
import { combined, type Planned } from "./planned.ts";

export function withFallbacks(context: Context, planned: Required<Planned>): Required<Planned> {
  const taken = lazily(() => {
    const paths = [...context.entries, ...planned.outputs, ...planned.assets].map(({ path }) => path);
    return { files: new Set(paths.map(foldPath)), names: namesBeside(paths, context.names) };
  });
  function claim(path: string): boolean {
    const { files, names } = taken();
    if (names.isTaken(path) || lineageOf(folderOf(foldPath(path))).some((folder) => files.has(folder))) return false;
    files.add(foldPath(names.claim(path)));
    return true;
  }
  return combined([planned, ...context.features.map((feature) => feature.fallbacks?.(context, claim))]);
}
