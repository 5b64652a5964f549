// Names for generated files that never replace the user's own.

import { withFittingNames } from "../core/long-names.ts";
import { extensionOf, foldPath, folderOf, withoutExtension } from "../core/paths.ts";

export type Names = {
  isTaken(path: string): boolean;
  /** The wanted file or folder name if it is free, else `name-2`, `name-3`, and so on. */
  claim(wanted: string): string;
};

/** Names in `others` count as taken too, but new claims are not added to `others`. */
export function namesBeside(paths: Iterable<string>, others?: Pick<Names, "isTaken">): Names {
  const taken = new Set<string>();
  const take = (path: string): void => {
    for (let each = foldPath(path); each !== "" && !taken.has(each); each = folderOf(each)) taken.add(each);
  };
  const isTaken = (path: string): boolean => taken.has(foldPath(path)) || (others?.isTaken(path) ?? false);
  for (const path of paths) take(path);
  return {
    isTaken,
    claim(wanted) {
      const extension = extensionOf(wanted) && `.${extensionOf(wanted)}`;
      let path = withFittingNames(wanted);
      for (let count = 2; isTaken(path); count++)
        path = withFittingNames(`${withoutExtension(wanted)}-${count}${extension}`);
      take(path);
      return path;
    },
  };
}
