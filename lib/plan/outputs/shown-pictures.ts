// Copies of the hidden pictures that published pages show.

import type { Context } from "../context.ts";
import type { Planned } from "../planned.ts";

export function planShownPictures({ targets, entries }: Context): Planned {
  const shown = new Map(entries.flatMap(({ shows = [] }) => shows.map(({ path, contents }) => [path, contents])));
  return {
    outputs: [...shown].flatMap(([source, contents]) => {
      const path = targets.copies.get(source);
      return path === undefined ? [] : [{ kind: "copy", path, source, contents }];
    }),
  };
}
