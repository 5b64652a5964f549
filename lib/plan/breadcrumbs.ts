// The trail at the top of a page.

import type { DataMap } from "../core/yaml.ts";

const keyOf = ({ name }: DataMap): string =>
  (typeof name === "string" ? name : "").toLowerCase().replace(/[\s_-]/g, "");

/** Removes breadcrumbs whose name comes again later. The first is the link home, so it is renamed to `home` instead. */
export function withoutRepeats(crumbs: DataMap[], home: string | undefined): DataMap[] {
  const keys = crumbs.map(keyOf);
  return crumbs.flatMap((crumb, at) => {
    if (keys.lastIndexOf(keyOf(crumb)) === at) return [crumb];
    return at === 0 ? [{ ...crumb, name: home }] : [];
  });
}
