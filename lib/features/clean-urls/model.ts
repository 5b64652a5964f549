// Without its `.html`, the address of `x.sh.html` is that of the script `x.sh`, and that of `a.html` the folder `a`'s.

import { foldPath, folderOf, nameOf } from "../../core/paths.ts";
import { allCategories, allResources } from "../../model/lookups.ts";
import type { Item, Site } from "../../model/types.ts";

function itemsOf(site: Site): Item[] {
  return [...allCategories(site), ...site.pages, ...(site.sourcePages ? allResources(site) : [])];
}

/** The names at which no page could be reached. */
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
