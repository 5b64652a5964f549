// Questions that the later stages ask of a site.

import type { Category, Resource, Site } from "./types.ts";

/** The listed categories, then the unlisted ones. */
export function allCategories({ categories, unlisted }: Site): Category[] {
  return [...categories.values(), ...unlisted.categories];
}

/** The listed resources, then the unlisted ones. */
export function allResources({ resources, unlisted }: Site): Resource[] {
  return [...resources, ...unlisted.resources];
}

/** The listed category at `path`, else the root. */
export function categoryAt({ categories, root }: Site, path: string): Category {
  return categories.get(path) ?? root;
}

/** The resources that get a source page. A snippet has none, since its Markdown note is its page. */
export function resourcesWithPages(site: Site, resources = allResources(site)): Resource[] {
  return site.sourcePages ? resources.filter(({ main }) => !main.snippet) : [];
}
