// The generated lists: tag pages, the archive by year and the site map.

import { groupBy } from "../core/collections.ts";
import type { DataMap } from "../core/yaml.ts";
import { trailOf } from "../model/categories.ts";
import type { Item, Tag } from "../model/types.ts";
import { type PageSpec, planPage } from "./compose.ts";
import type { Context, View } from "./context.ts";
import type { Crumb } from "./navigation.ts";
import { dateText } from "./strings.ts";
import { cardOf } from "./summaries.ts";
import type { PlannedPage } from "./types.ts";

/** A page that belongs to the whole site. Its title is the interface string named by `kind`, unless given. */
export function planSitePage(
  context: Context,
  spec: Pick<PageSpec, "path" | "kind" | "template" | "noindex" | "crumbs" | "own"> & { title?: string },
): PlannedPage {
  const { root, settings, cascade } = context.site;
  const title = spec.title ?? context.strings(settings)[spec.kind] ?? "";
  const crumbs = [...(spec.crumbs ?? []), { title, output: spec.path, description: "" }];
  return planPage(context, { ...spec, title, crumbs, category: root, settings: cascade.at("") });
}

function itemLink(item: Item, { link }: View): DataMap {
  return { title: item.title, link: link.to(item.output) };
}

function datedLink(page: Item, view: View): DataMap {
  return Object.assign(itemLink(page, view), { date: page.date?.day, dateText: dateText(view.strings, page.date) });
}

function planTag(context: Context, tag: Tag, folder: string, index: Crumb): PlannedPage {
  const own = (view: View): DataMap => ({
    sections:
      tag.pages.length > 0
        ? [{ title: view.strings["pages"], items: tag.pages.map((page) => datedLink(page, view)) }]
        : [],
    cards: tag.resources.map((resource) => cardOf(context, resource, view)),
  });
  return planSitePage(context, {
    path: `${folder}/${tag.slug}.html`,
    kind: "tag",
    title: tag.name,
    template: "list.html",
    crumbs: [index],
    own,
  });
}

function planTags(context: Context, folder: string): PlannedPage[] {
  const tags = [...context.site.tags.values()];
  const index = planSitePage(context, {
    path: `${folder}/index.html`,
    kind: "tags",
    template: "list.html",
    own: ({ link }) => ({
      tags: tags.map(({ name, slug, pages, resources }) => ({
        name,
        link: link.to(`${folder}/${slug}.html`),
        count: pages.length + resources.length,
      })),
    }),
  });
  const crumb = { title: context.strings(context.site.settings)["tags"] ?? "", output: index.path, description: "" };
  return [index, ...tags.map((tag) => planTag(context, tag, folder, crumb))];
}

function planArchive(context: Context, path: string): PlannedPage {
  const years = groupBy(context.site.posts, (post) => post.date?.day.slice(0, 4));
  const own = (view: View): DataMap => ({
    sections: [...years].map(([year, posts]) => ({
      title: year,
      anchor: year,
      items: posts.map((post) => datedLink(post, view)),
    })),
  });
  return planSitePage(context, { path, kind: "archive", template: "list.html", own });
}

function planSiteMap(context: Context): PlannedPage {
  const { categories } = context.site;
  const own = (view: View): DataMap => ({
    sections: [...categories.values()].map((category) => ({
      ...itemLink(category, view),
      title: trailOf(categories, category.path),
      items: [...category.pages, ...category.resources].map((item) => itemLink(item, view)),
    })),
  });
  return planSitePage(context, { path: context.generated.siteMap, kind: "siteMap", template: "list.html", own });
}

export function planLists(context: Context): PlannedPage[] {
  const { tags, archive } = context.generated;
  return [
    ...(tags ? planTags(context, tags) : []),
    ...(archive ? [planArchive(context, archive)] : []),
    planSiteMap(context),
  ];
}
