// Which file each include means.

import { groupBy, lazily } from "../core/collections.ts";
import { foldPath, folderOf, lineageOf, nameOf, resolvePath } from "../core/paths.ts";
import type { Entry } from "../parse/entry.ts";
import type { Include } from "../parse/code/includes/mod.ts";

/** An include that leads to exactly one file. `written` is the text on `line` that names it. */
export type Included = { line: number; written: string; file: Entry };

/** By the path of the including file. */
export type Includes = Map<string, Included[]>;

/** Gives the files that an include may mean: none if it leads nowhere. Letter case is forgiven. */
export function includeFinder(files: Entry[]): (from: string, include: Include) => Entry[] {
  const byName = lazily(() => groupBy(files, ({ path }) => foldPath(nameOf(path))));
  const byPath = lazily(() => groupBy(files, ({ path }) => foldPath(path)));
  const at = (folder: string, target: string): Entry[] => {
    const path = target.startsWith("/") ? undefined : resolvePath(folder, target);
    const alike = (path !== undefined && byPath().get(foldPath(path))) || [];
    const exact = alike.filter((file) => file.path === path);
    return exact.length > 0 ? exact : alike;
  };
  return (from, { target, searched }) => {
    const namesakes = byName().get(foldPath(nameOf(target)));
    if (!namesakes) return [];
    if (searched === "above") {
      // Python and Lua do not forgive: `import Image` is not image.py.
      const isMeant = ({ path }: Entry): boolean =>
        path !== from && (!/\.(?:py|lua)$/.test(path) || nameOf(path) === nameOf(target));
      const found = lineageOf(folderOf(from)).map((folder) => at(folder, target).filter(isMeant));
      return found.findLast((each) => each.length > 0) ?? [];
    }
    const beside = at(folderOf(from), target);
    return beside.length > 0 || !searched ? beside : namesakes.filter(({ path }) => `/${path}`.endsWith(`/${target}`));
  };
}

export function resolveIncludes(files: Entry[]): Includes {
  const find = includeFinder(files);
  const includes: Includes = new Map();
  for (const { path, code } of files) {
    const resolved = (code?.includes ?? []).flatMap((include) => {
      const [file, rival] = find(path, include);
      return file && !rival ? [{ line: include.line, written: include.written, file }] : [];
    });
    if (resolved.length > 0) includes.set(path, resolved);
  }
  return includes;
}

/** The files themselves, then all that they include, however indirectly. */
export function withIncluded(files: Entry[], includes: Includes): Entry[] {
  const needed = new Set(files);
  for (const { path } of needed) for (const { file } of includes.get(path) ?? []) needed.add(file);
  return [...needed];
}
