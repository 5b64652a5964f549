// Written pages and posts.

import { folderOf } from "../../core/paths.ts";
import { categoryAt } from "../../model/lookups.ts";
import type { Item } from "../../model/types.ts";
import type { Context } from "../context.ts";
import { repositoryLinks } from "../forge-links.ts";
import { dateVariables, tagLinks } from "../list-items.ts";
import { combined, type Planned } from "../planned.ts";
import { planTextPage } from "./text-page.ts";

type Neighbours = [previous: Item | undefined, next: Item | undefined];

/** Within a category, posts follow each other in time and other pages in their list's order. */
function neighboursOf({ site }: Context): Map<Item, Neighbours> {
  const rows = [...site.categories.values()].flatMap(({ pages, resources }): Item[][] => [
    resources.filter(({ main }) => main.snippet),
    pages.filter((page) => !page.date),
    pages
      .filter((page) => page.date)
      .reverse()
      .sort((a, b) => (a.date?.milliseconds ?? 0) - (b.date?.milliseconds ?? 0)),
  ]);
  return new Map(
    rows.flatMap((row) => row.map((page, at) => [page, [row[at - 1], row[at + 1]]] as [Item, Neighbours])),
  );
}

export function planWrittenPages(context: Context): Planned {
  const { site } = context;
  const neighbours = neighboursOf(context);
  const pages = site.pages.map((page) => {
    const { card } = page;
    const category = categoryAt(site, page.category);
    return planTextPage(context, {
      path: page.output,
      kind: page.date ? "post" : "page",
      title: (card ?? page).title,
      description: (card ?? page).description,
      shows: card ? [card] : [],
      template: page.settings.template ?? "page.html",
      category,
      folder: folderOf(page.path),
      current: (card ?? page.date) ? category.path : page.path,
      settings: page.settings,
      document: page.document,
      noindex: !page.listed && !card,
      crumbs: [page],
      own: (view) => {
        const [previous, next] = (neighbours.get(card ?? page) ?? []).map(
          (other) => other && { title: other.title, link: view.link.to(other.output) },
        );
        return Object.assign(dateVariables({ ...page, updated: (card ?? page).updated }, view), {
          snippet: card && { language: card.languages[0], license: card.license.id },
          author: page.settings.author,
          tags: tagLinks(context, (card ?? page).tags, view),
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
