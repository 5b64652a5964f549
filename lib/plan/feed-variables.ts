// What the website's feeds and the capsule's have in common.

import type { DataMap } from "../core/yaml.ts";
import type { Category, Page, Resource, Site } from "../model/types.ts";
import { authorsText } from "../model/facts/credits.ts";

export type Dated = Page | Resource;

export function feedTitle(site: Site, category: Category): string {
  return category.path === "" ? site.title : `${category.title} · ${site.title}`;
}

export function feedVariables(site: Site, category: Category, items: Dated[]): DataMap {
  const changes = items.flatMap((item) => item.updated ?? item.date ?? []);
  const [latest] = changes.sort((a, b) => b.milliseconds - a.milliseconds);
  return {
    author: category.settings.author ?? site.title,
    // Atom requires a time even in an empty feed, and the current time would make builds irreproducible.
    timestamp: latest?.timestamp ?? "1970-01-01T00:00:00Z",
  };
}

export function entryVariables(item: Dated): DataMap {
  return {
    title: item.title,
    description: item.description,
    author: "document" in item ? item.settings.author : authorsText(item) || undefined,
    tags: item.tags,
    published: item.date?.timestamp,
    updated: (item.updated ?? item.date)?.timestamp,
  };
}
