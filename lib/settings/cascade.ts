// The order of settings: defaults, codeshelf.yaml, each _folder.yaml on the way down, front matter, --set.

import { isRecord, memoize, ownValue } from "../core/collections.ts";
import { lineageOf } from "../core/paths.ts";
import { appended } from "./additions.ts";
import { DEFAULTS, type Layer, type Settings } from "./schema.ts";

/** Maps merge key by key; lists and everything else replace. */
export function merge<Base extends object>(base: Base, over: object): Base {
  const merged = new Map<string, unknown>(Object.entries(base));
  for (const [key, value] of Object.entries(over)) {
    const below = ownValue(base as Record<string, unknown>, key);
    if (value !== undefined) merged.set(key, isRecord(below) && isRecord(value) ? merge(below, value) : value);
  }
  return Object.fromEntries(merged) as Base;
}

/** Like `merge`, but a list whose key ended in `+` is appended to the inherited one. */
export function stacked<Base extends Layer>(base: Base, { adding = [], ...over }: Layer): Base {
  return merge(
    base,
    adding.reduce((layer, keys) => appended(base, layer, keys) as Layer, over),
  );
}

export type Cascade = {
  site: Settings;
  /** What each `_folder.yaml` says by itself. */
  folders: Map<string, Layer>;
  overrides: Layer;
  /** The settings in a folder, for a page there if its front matter is given. */
  at(folder: string, frontMatter?: Layer): Settings;
  withFolders(folders: Map<string, Layer>): Cascade;
};

export function cascadeOf(config: Layer, folders: Map<string, Layer>, overrides: Layer): Cascade {
  const stack = (layers: Layer[]): Settings => [config, ...layers, overrides].reduce<Settings>(stacked, DEFAULTS);
  const site = stack([]);
  const layersAt = (folder: string): Layer[] => lineageOf(folder).flatMap((each) => folders.get(each) ?? []);
  const inFolder = memoize((folder: string) => (layersAt(folder).length > 0 ? stack(layersAt(folder)) : site));
  return {
    site,
    folders,
    overrides,
    at: (folder, frontMatter = {}) =>
      Object.keys(frontMatter).length === 0 ? inFolder(folder) : stack([...layersAt(folder), frontMatter]),
    withFolders: (others) => cascadeOf(config, others, overrides),
  };
}
