// The trail at the top of a page.

import type { DataMap } from "../core/yaml.ts";

const keyOf = ({ name }: DataMap): string =>
  (typeof name === "string" ? name : "").toLowerCase().replace(/[\s_-]/g, "");

/** Of crumbs with the same name, the last stays. The first leads home, so it stays too, under the name `home`. */
export function withoutRepeats(crumbs: DataMap[], home: string | undefined): DataMap[] {
  const keys = crumbs.map(keyOf);
  return crumbs.flatMap((crumb, at) => {
    if (keys.lastIndexOf(keyOf(crumb)) === at) return [crumb];
    return at === 0 ? [{ ...crumb, name: home }] : [];
  });
}
