// Two outputs may not share a name, not even on a disk that ignores letter case.

import { CACHE_PATH } from "../core/names.ts";
import { foldPath, folderOf } from "../core/paths.ts";
import { error, type Problem } from "../core/problem.ts";

type Claim = { path: string; source: string };

export function findCollisions(outputs: Claim[]): Problem[] {
  const problems: Problem[] = [];
  const claimed = new Map<string, Claim & { isFolder: boolean }>();
  for (const { path: file, source } of [{ path: CACHE_PATH, source: "" }, ...outputs]) {
    for (let path = file; path !== ""; path = folderOf(path)) {
      const isFolder = path !== file;
      const other = claimed.get(foldPath(path));
      if (!other) {
        claimed.set(foldPath(path), { path, source, isFolder });
        continue;
      }
      if (!(isFolder && other.isFolder && other.path === path)) {
        const [culprit, rival] = source ? [source, other.source] : [other.source, source];
        const clash =
          other.path === path
            ? `both give ${path}`
            : `give ${path} and ${other.path}, which differ only by letter case`;
        problems.push(
          error("collision", culprit, undefined, `this and ${rival || "codeshelf"} ${clash}; rename or exclude one`),
        );
      }
      break;
    }
  }
  return problems;
}
