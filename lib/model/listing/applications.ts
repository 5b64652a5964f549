// A folder whose own index.html loads the code beside it is an application: it is copied, and its parts get no cards.

import { folderOf, isWithin, lineageOf } from "../../core/paths.ts";
import { withIncluded } from "../includes.ts";
import type { Archive } from "../script-folders.ts";
import type { FoundResource } from "../types.ts";
import { unlist } from "./verdict.ts";

/** Unlists the applications' code and returns their folders. A folder with a README is treated as ordinary code. */
export function unlistApplications({ files, resources, pages, intros, includes, choice }: Archive): Set<string> {
  const fronts = files.filter(({ path, loads }) => loads && !intros.has(folderOf(path)));
  if (fronts.length === 0) return new Set();
  const code = new Map(resources.filter(({ multiFile }) => !multiFile).map(({ main }) => [main.path, main]));
  const loaded = new Map(
    fronts.flatMap(({ path, loads = [] }) => {
      const own = loads.filter((each) => isWithin(folderOf(path), each)).flatMap((each) => code.get(each) ?? []);
      return own.length > 0 ? [[folderOf(path), new Set(withIncluded(own, includes).map((each) => each.path))]] : [];
    }),
  );
  // Code that the page does not visibly load may be a worker or a module, so it is a part too unless it has a
  // description.
  const isPart = ({ path, main, multiFile }: FoundResource): boolean =>
    !multiFile &&
    lineageOf(folderOf(path)).some(
      (folder) => loaded.get(folder)?.has(path) || (loaded.has(folder) && !main.code.description),
    );
  const listed = resources.filter((resource) => resource.listed);
  const parts = listed.filter(isPart);
  // If the site is mostly a collection of applications, their code keeps its cards.
  const rest = listed.length - parts.length + pages.length;
  if (loaded.size > Math.max(2, rest)) return new Set();
  for (const part of parts.filter(({ path }) => !choice(path))) {
    const holders = lineageOf(folderOf(part.path)).filter((folder) => loaded.has(folder));
    const front = fronts.find(({ path }) => folderOf(path) === holders.at(-1))?.path ?? "";
    unlist(part, {
      rule: "application",
      reason: `it is a part of the application ${front}`,
      evidence: { path: front },
    });
  }
  return new Set(loaded.keys());
}
