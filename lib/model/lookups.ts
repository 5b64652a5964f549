// Questions that the later stages ask of a site.

import type { Category, Resource, Site } from "./types.ts";

/** The listed ones, then those that only keep their page. */
export function allCategories({ categories, unlisted }: Site): Category[] {
  return [...categories.values(), ...unlisted.categories];
}

/** The listed ones, then those that only keep their page. */
export function allResources({ resources, unlisted }: Site): Resource[] {
  return [...resources, ...unlisted.resources];
}

/** The root stands in for a folder that is no listed category. */
export function categoryAt({ categories, root }: Site, path: string): Category {
  return categories.get(path) ?? root;
}

/** Those that get a page of source code. A snippet's page is its note. */
export function resourcesWithPages(site: Site, resources = allResources(site)): Resource[] {
  return site.sourcePages ? resources.filter(({ main }) => !main.snippet) : [];
}
