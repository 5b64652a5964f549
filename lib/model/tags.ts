// Tags, shared by pages and resources. They are case-insensitive.

import { distinct, remember } from "../core/collections.ts";
import { hashOf } from "../core/hash.ts";
import { foldPath } from "../core/paths.ts";
import { compareText, slugify, sortKey } from "../core/text.ts";
import { namesBeside } from "./names.ts";
import { sortBy, sortPages } from "./sort.ts";
import type { Page, Resource, Tag } from "./types.ts";

// Windows refuses the device names as file names, whatever the extension.
const RESERVED = /^(?:index|con|prn|aux|nul|com\d|lpt\d)$/;

/** `C`, `C++` and `C#` give `c`, `c-plus-plus` and `c-sharp`. */
function slugOf(name: string): string {
  const slug = [...slugify(name.replaceAll("+", " plus ").replaceAll("#", " sharp "))].slice(0, 50).join("");
  return RESERVED.test(slug) ? `${slug}-tag` : slug || `tag-${hashOf(name).slice(0, 6)}`;
}

export function tagKey(name: string): string {
  return foldPath(name);
}

export function collectTags(pages: Page[], resources: Resource[]): Map<string, Tag> {
  const tags = new Map<string, Tag>();
  const tagsOf = (names: string[]): Tag[] =>
    distinct(names.map((name) => remember(tags, tagKey(name), () => ({ name, slug: "", pages: [], resources: [] }))));
  for (const page of pages) for (const tag of tagsOf(page.tags)) tag.pages.push(page);
  for (const resource of resources) for (const tag of tagsOf(resource.tags)) tag.resources.push(resource);
  const slugs = namesBeside([]);
  const sorted = [...tags].sort(([a], [b]) => compareText(sortKey(a), sortKey(b)) || compareText(a, b));
  return new Map(
    sorted.map(([key, tag]) => [
      key,
      {
        name: tag.name,
        slug: slugs.claim(slugOf(key)),
        pages: sortPages(tag.pages, undefined),
        resources: sortBy(tag.resources),
      },
    ]),
  );
}
