// Atom and RSS feeds, for a site with an address.

import { remember } from "../../core/collections.ts";
import { folderOf, lineageOf } from "../../core/paths.ts";
import { escapeHtml } from "../../core/text.ts";
import type { DataMap } from "../../core/yaml.ts";
import { newestFirst } from "../../model/sort.ts";
import type { Category } from "../../model/types.ts";
import type { Moment } from "../../parse/prose/dates.ts";
import { type Context, linkerBelow } from "../context.ts";
import { type Dated, entryVariables, feedTitle, feedVariables } from "../feed-variables.ts";
import { planPage } from "../plan-page.ts";
import { combined, type Planned } from "../planned.ts";
import { type Slot, slotNamed } from "../types.ts";

/** RFC 822, with the day and the offset as written. */
function rssDate({ timestamp }: Moment): string {
  const offset = timestamp.slice(19).replace("Z", "+0000").replace(":", "");
  return new Date(`${timestamp.slice(0, 19)}Z`).toUTCString().replace("GMT", offset);
}

function entryOf(item: Dated, at: number, url: string): DataMap {
  return {
    ...entryVariables(item),
    url: linkerBelow(url).to(item.output),
    pubDate: item.date && rssDate(item.date),
    content: slotNamed(`content${at}`),
  };
}

function contentOf(item: Dated, url: string): Slot {
  if ("document" in item) return { kind: "content", page: item.output, base: url };
  return { kind: "verbatim", html: escapeHtml(item.description) };
}

function planFeed(
  context: Context,
  category: Category,
  items: Dated[],
  path: string,
  template: string,
  url: string,
): Planned {
  const { site } = context;
  return planPage(context, {
    path,
    kind: "feed",
    title: feedTitle(site, category),
    description: category.description || category.title,
    template,
    category,
    slots: Object.fromEntries(items.map((item, at) => [`content${at}`, contentOf(item, url)])),
    own: () => ({
      self: linkerBelow(url).to(path),
      canonical: linkerBelow(url).to(category.output),
      ...feedVariables(site, category, items),
      entries: items.map((item, at) => entryOf(item, at, url)),
    }),
  });
}

export function planFeeds(context: Context): Planned {
  const { site, url } = context;
  if (url === undefined) return {};
  const newest = new Map<string, Dated[]>();
  for (const item of newestFirst([...site.posts, ...site.resources.filter((resource) => resource.date)])) {
    for (const folder of lineageOf("document" in item ? (item.filedUnder ?? item.category) : folderOf(item.path))) {
      const items = remember(newest, folder, () => []);
      if (items.length < site.settings.feedSize) items.push(item);
    }
  }
  const unlisted = new Map(site.unlisted.categories.map((category) => [category.path, category]));
  const feeds = [...context.feeds].flatMap(([folder, { atom, rss }]) => {
    const category = site.categories.get(folder) ?? unlisted.get(folder) ?? site.root;
    const items = newest.get(folder) ?? [];
    return [
      planFeed(context, category, items, atom, "atom.xml", url),
      planFeed(context, category, items, rss, "rss.xml", url),
    ];
  });
  return combined(feeds);
}
