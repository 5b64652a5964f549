// How a page and a category appear in lists.

import { distinct } from "../core/collections.ts";
import { encodePath } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import { tagKey } from "../model/tags.ts";
import type { Category, Item, Page } from "../model/types.ts";
import type { Context, View } from "./context.ts";
import { postThumbnail } from "./pictures/folder-pictures.ts";
import { countText, dateText } from "./strings.ts";
import { titleParts } from "./cards/title-parts.ts";

const SAMPLED = 4;

export function tagLinks({ site, generated }: Context, names: string[], { link }: View): DataMap[] {
  return distinct(names.map((name) => site.tags.get(tagKey(name)) ?? name)).map((tag) =>
    typeof tag === "string" ? { name: tag } : { name: tag.name, link: link.to(`${generated.tags}/${tag.slug}.html`) },
  );
}

export function dateVariables({ date, updated }: Item, { strings }: View): DataMap {
  return {
    date: date?.day,
    dateText: dateText(strings, date),
    updated: updated?.day,
    updatedText: dateText(strings, updated),
  };
}

export function itemLink(item: Item, { link }: View): DataMap {
  return { title: item.title, link: link.to(item.output) };
}

export function datedLink(page: Item, view: View): DataMap {
  return Object.assign(itemLink(page, view), { date: page.date?.day, dateText: dateText(view.strings, page.date) });
}

export function basics(context: Context, item: Item, { link }: View): DataMap {
  const { path, title, description, output } = item;
  return { path, title, description, link: link.to(output), url: (context.url ?? "") + encodePath(output) };
}

export function pageSummary(context: Context, page: Page, view: View): DataMap {
  return Object.assign(basics(context, page, view), dateVariables(page, view), {
    author: page.settings.author,
    tags: tagLinks(context, page.tags, view),
    draft: page.settings.draft,
    meta: page.document.extra,
    thumbnail: postThumbnail(context, page, view),
  });
}

/** The first titles in a category, for a tile that has no description. */
function sampleOf({ children, resources, pages }: Category): string {
  const titles = distinct(
    [children, resources, pages].flatMap((items) => items.slice(0, SAMPLED + 1).map((item) => item.title)),
  );
  return [...titles.slice(0, SAMPLED), ...(titles.length > SAMPLED ? ["…"] : [])].join(", ");
}

export function categorySummary(context: Context, category: Category, view: View): DataMap {
  const { resourceCount, pageCount } = category;
  const tile = context.features.map((feature) => feature.tile?.(context, category, view)).find(Boolean);
  const counts = [
    tile?.count,
    resourceCount > 0 && countText(view.strings, "resource", resourceCount),
    pageCount > 0 && countText(view.strings, "page", pageCount),
  ];
  return Object.assign(basics(context, category, view), {
    titleParts: titleParts(category.title),
    resourceCount,
    pageCount,
    cover: tile?.cover,
    countText: counts.filter(Boolean).join(", "),
    sample: category.description ? undefined : sampleOf(category),
  });
}
