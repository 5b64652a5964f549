// The pages that only document one script, such as `docs/backup.md` for `scripts/backup.sh`.

import { groupBy } from "../../../core/collections.ts";
import { foldedStem, nameOf, withoutExtension } from "../../../core/paths.ts";
import type { Category, Page, Resource } from "../../../model/types.ts";
import { loneScriptOf } from "../../plumbing.ts";

/** A folder with this many pages named after scripts counts as their documentation. */
const HABIT = 3;

const stemOf = (path: string): string => foldedStem(nameOf(path));

/**
 * Pairs scripts with pages of the same name. The page must also be beside the script, name its file, or be one of
 * several such pages.
 */
function namesakesOf(resources: Resource[], pages: Page[]): { resource: Resource; page: Page }[] {
  const byStem = groupBy(resources, ({ path }) => stemOf(path));
  const pairs = pages.flatMap((page) => {
    const all = byStem.get(stemOf(page.path)) ?? byStem.get(stemOf(withoutExtension(page.path))) ?? [];
    const [resource, rival] = all.length > 1 ? all.filter(({ category }) => category === page.category) : all;
    return resource && !rival && !page.date && !page.settings.slides ? [{ resource, page }] : [];
  });
  const byFolder = groupBy(pairs, ({ page }) => page.category);
  return pairs.filter(
    ({ resource, page }) =>
      resource.category === page.category ||
      `${page.title} ${page.description}`.includes(nameOf(resource.path)) ||
      (byFolder.get(page.category)?.length ?? 0) >= HABIT,
  );
}

/** A category that holds nothing but one script documents it too. */
export function documentationOf(
  resources: Resource[],
  pages: Page[],
  categories: Category[],
): Map<Resource, (Page | Category)[]> {
  const wrappers = categories.flatMap((page) => {
    const resource = loneScriptOf(page);
    return resource ? [{ resource, page }] : [];
  });
  const byResource = groupBy([...namesakesOf(resources, pages), ...wrappers], ({ resource }) => resource);
  return new Map([...byResource].map(([resource, pairs]) => [resource, pairs.map(({ page }) => page)]));
}
