// Without `.html`, the page `x.sh.html` would clash with the script `x.sh`, and `a.html` with the folder `a`.

import { foldPath, folderOf, nameOf } from "../../core/paths.ts";
import { allCategories, allResources } from "../../model/lookups.ts";
import type { Item, Site } from "../../model/types.ts";

function itemsOf(site: Site): Item[] {
  return [...allCategories(site), ...site.pages, ...(site.sourcePages ? allResources(site) : [])];
}

/** The page names that are unreachable because of such a clash. */
export function shadowedNames(site: Site): string[] {
  if (!site.settings.cleanUrls) return [];
  const indexes = itemsOf(site).filter(({ output }) => nameOf(output) === "index.html");
  const taken = [...site.files.map(({ path }) => path), ...indexes.map(({ output }) => folderOf(output))];
  return taken.filter((path) => path !== "" && nameOf(path) !== "index").map((path) => `${path}.html`);
}

export function moveShadowedPages(site: Site): void {
  const shadowed = new Set(shadowedNames(site).map(foldPath));
  if (shadowed.size === 0) return;
  for (const item of itemsOf(site))
    if (shadowed.has(foldPath(item.output))) item.output = item.output.replace(/\.html$/i, ".page.html");
}
