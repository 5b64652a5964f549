// Written pages and posts.

import { folderOf } from "../../core/paths.ts";
import { categoryAt } from "../../model/lookups.ts";
import type { Page } from "../../model/types.ts";
import type { Context } from "../context.ts";
import { repositoryLinks } from "../forge-links.ts";
import { dateVariables, tagLinks } from "../list-items.ts";
import { combined, type Planned } from "../planned.ts";
import { planTextPage } from "./text-page.ts";

type Neighbours = [previous: Page | undefined, next: Page | undefined];

/** Within a category, posts follow each other in time and other pages in their list's order. */
function neighboursOf({ site }: Context): Map<Page, Neighbours> {
  const rows = [...site.categories.values()].flatMap(({ pages }) => [
    pages.filter((page) => !page.date),
    pages
      .filter((page) => page.date)
      .reverse()
      .sort((a, b) => (a.date?.milliseconds ?? 0) - (b.date?.milliseconds ?? 0)),
  ]);
  return new Map(
    rows.flatMap((row) => row.map((page, at) => [page, [row[at - 1], row[at + 1]]] as [Page, Neighbours])),
  );
}

export function planWrittenPages(context: Context): Planned {
  const { site } = context;
  const neighbours = neighboursOf(context);
  const pages = site.pages.map((page) => {
    const category = categoryAt(site, page.category);
    return planTextPage(context, {
      path: page.output,
      kind: page.date ? "post" : "page",
      title: page.title,
      description: page.description,
      template: page.settings.template ?? "page.html",
      category,
      folder: folderOf(page.path),
      current: page.date ? category.path : page.path,
      settings: page.settings,
      document: page.document,
      noindex: !page.listed,
      crumbs: [page],
      own: (view) => {
        const [previous, next] = (neighbours.get(page) ?? []).map(
          (other) => other && { title: other.title, link: view.link.to(other.output) },
        );
        return Object.assign(dateVariables(page, view), {
          author: page.settings.author,
          tags: tagLinks(context, page.tags, view),
          draft: page.settings.draft,
          repository: repositoryLinks(context, page.path),
          previous,
          next,
        });
      },
    });
  });
  return combined(pages);
}
