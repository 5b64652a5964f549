// Reports outputs that share a name, also if only letter case differs. The model has already resolved clashes between
// source files, so a clash of files here comes from a setting.

import { CACHE_PATH } from "../core/names.ts";
import { foldPath, folderOf } from "../core/paths.ts";
import { error, type Problem, warning } from "../core/problem.ts";

type Claim = { path: string; source: string };

export function findCollisions(outputs: Claim[]): Problem[] {
  const problems: Problem[] = [];
  const reported = new Set<string>();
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
        const message = `this and ${rival || "codeshelf"} ${clash}; rename or exclude one`;
        // Two folders that differ only in case merge on Windows and macOS, but no file is lost, so that is only a
        // warning.
        if (!(isFolder && other.isFolder)) problems.push(error("collision", culprit, undefined, message));
        else if (!reported.has(path)) problems.push(warning("collision", culprit, undefined, message));
        reported.add(path);
      }
      break;
    }
  }
  return problems;
}
