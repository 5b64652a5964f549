// What hosts and crawlers look for in a site with an address: sitemap.xml, robots.txt and a 404 page.

import { chunked } from "../../core/collections.ts";
import type { DataMap } from "../../core/yaml.ts";
import { type Context, freeNames, linkerBelow } from "../context.ts";
import { planPage } from "../plan-page.ts";
import { combined, pagesIn, type Planned } from "../planned.ts";
import { planSitePage } from "../site-page.ts";
import type { PlannedPage } from "../types.ts";

const URLS_PER_SITEMAP = 50_000;

/** `pages` are the site's planned pages. A user's own robots.txt or 404 page takes the place of ours. */
export function planHosting(context: Context, pages: PlannedPage[]): Planned {
  const { site, url } = context;
  if (url === undefined) return {};
  const names = freeNames(context);
  const absolute = linkerBelow(url);
  const changed = new Map(
    [...site.pages, ...site.resources].map((item) => [item.output, (item.updated ?? item.date)?.day]),
  );
  const indexable = pages.filter((page) => page.escaping === "html" && !page.noindex);
  const plain = (path: string, template: string, variables: DataMap): Planned =>
    planPage(context, { path, kind: "output", title: site.title, template, category: site.root, own: () => variables });
  const sitemaps = chunked(indexable, URLS_PER_SITEMAP).map((chunk) =>
    plain(names.claim("sitemap.xml"), "sitemap.xml", {
      entries: chunk.map(({ path }) => ({ url: absolute.to(path), updated: changed.get(path) })),
    }),
  );
  const robots = plain("robots.txt", "robots.txt", {
    sitemap: sitemaps.flatMap(pagesIn).map(({ path }) => absolute.to(path)),
  });
  const notFound = planSitePage(context, {
    path: "404.html",
    kind: "notFound",
    template: "404.html",
    noindex: true,
  });
  return combined([...sitemaps, names.isTaken("robots.txt") ? {} : robots, names.isTaken("404.html") ? {} : notFound]);
}
