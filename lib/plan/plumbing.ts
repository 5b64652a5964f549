// Folders that only reflect the repository's layout, such as `src/main`. Lists show their contents instead.

import { sortBy } from "../model/sort.ts";
import type { Category, Resource } from "../model/types.ts";

const BULK_SHARE = 0.8;

/** The folders that each hold nearly all of the code, outermost first: `src`, `src/main`, `src/main/java`. */
export function bulkFoldersOf(category: Category, total = category.resourceCount): Category[] {
  const child = category.children.find(({ resourceCount }) => resourceCount > 1 && resourceCount >= total * BULK_SHARE);
  return child ? [child, ...bulkFoldersOf(child, total)] : [];
}

/** The one script of a category that holds nothing else. */
export function loneScriptOf(category: Category): Resource | undefined {
  const { path, resourceCount, pageCount, resources, children, settings } = category;
  if (path === "" || resourceCount !== 1 || pageCount > 0 || settings.gallery) return undefined;
  if (resources.length > 0) return children.length === 0 ? resources[0] : undefined;
  return children.length === 1 && children[0] ? loneScriptOf(children[0]) : undefined;
}

/** What a category's page lists. A subcategory with one script gives that script's card in place of a tile. */
export function listsOf({ children, resources, settings }: Category): { tiles: Category[]; cards: Resource[] } {
  const lifted = children.flatMap((child) => loneScriptOf(child) ?? []);
  return {
    tiles: children.filter((child) => !loneScriptOf(child)),
    cards: lifted.length > 0 ? sortBy([...resources, ...lifted], settings.sort) : resources,
  };
}
