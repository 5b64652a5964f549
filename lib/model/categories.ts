// The tree of categories.

import { remember } from "../core/collections.ts";
import { folderOf, inFolder, lineageOf, nameOf } from "../core/paths.ts";
import type { Document } from "../parse/prose/document.ts";
import type { Cascade } from "../settings/cascade.ts";
import { descriptionOfFolder, titleOfCode } from "./intro.ts";
import { addressFor, titleOf } from "./page.ts";
import { sortBy, sortPages } from "./sort.ts";
import type { Category, Page, Resource } from "./types.ts";

export type Contents = {
  intros: Map<string, Document>;
  /** Folders that are categories even if they are empty. */
  folders: string[];
  pages: Page[];
  /** By folder. */
  resources: Map<string, Resource[]>;
};

/** `rootTitle` stands in for the root folder's name, which differs from one checkout to the next. */
export function buildCategories(
  { intros, folders, pages, resources }: Contents,
  cascade: Cascade,
  rootTitle: string,
): Map<string, Category> {
  const categories = new Map<string, Category>();
  const withCode = new Set([...resources.keys()].flatMap(lineageOf));
  const categoryAt = (path: string): Category =>
    remember(categories, path, () => {
      const intro = intros.get(path);
      const category: Category = {
        path,
        output: inFolder(addressFor(path, cascade.site), "index.html"),
        title: (withCode.has(path) ? titleOfCode(intro, nameOf(path)) : titleOf(intro)) ?? (nameOf(path) || rootTitle),
        description: (path === "" ? cascade.site.description : undefined) ?? descriptionOfFolder(intro),
        settings: cascade.at(path, intro?.layer),
        order: intro?.order,
        date: intro?.date,
        intro,
        children: [],
        pages: [],
        resources: [],
        resourceCount: 0,
        pageCount: 0,
      };
      if (path !== "") categoryAt(folderOf(path)).children.push(category);
      return category;
    });

  for (const folder of ["", ...folders]) categoryAt(folder);
  for (const page of pages) {
    categoryAt(page.category).pages.push(page);
    for (const folder of lineageOf(page.category)) categoryAt(folder).pageCount++;
  }
  for (const [path, inside] of resources) {
    categoryAt(path).resources = inside;
    for (const folder of lineageOf(path)) categoryAt(folder).resourceCount += inside.length;
  }
  for (const category of categories.values()) {
    const { sort } = category.settings;
    category.children = sortBy(category.children, "order");
    category.pages = sortPages(category.pages, sort);
    category.resources = sortBy(category.resources, sort);
  }
  return new Map(descendantsOf(categoryAt("")).map((category) => [category.path, category]));
}

/** The category and all below it, in reading order. */
export function descendantsOf(category: Category): Category[] {
  return [category, ...category.children.flatMap(descendantsOf)];
}

/** The titles on the way to a category, such as `Files / Backups`. The root has only its own. */
export function trailOf(categories: Map<string, Category>, path: string): string {
  return lineageOf(path)
    .slice(path === "" ? 0 : 1)
    .map((each) => categories.get(each)?.title)
    .join(" / ");
}
