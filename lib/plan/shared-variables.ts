// The "frame": variables such as the sidebar and menu, which neighbouring pages share.

import { isWebUrl, lineageOf } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Category } from "../model/types.ts";
import type { Settings } from "../settings/schema.ts";
import { assetVariables, attachmentLink } from "./attachments.ts";
import type { Context, Linker } from "./context.ts";
import { isRightToLeft } from "./direction.ts";
import { menuOf, navigationOf } from "./navigation.ts";
import { requestedSiteVariables } from "./on-request.ts";
import type { Strings } from "./strings.ts";
import type { Layout } from "./types.ts";

/** Pages in the same place get the same frame. */
type Place = { category: Category; current: string; settings: Settings; layout: Layout; link: Linker; isHtml: boolean };

function siteVariables(context: Context, link: Linker): DataMap {
  const { site, generated, url } = context;
  const { logo, footer, repository } = site.settings;
  return {
    title: site.title,
    description: site.settings.description,
    link: link.to(site.root.output),
    url,
    logo: logo && attachmentLink(context, logo, link),
    footer,
    repository: repository && isWebUrl(repository) ? repository : undefined,
    search: link.to(generated.search),
    map: link.to(generated.siteMap),
  };
}

/** The site's feeds, and those of the nearest category that has any. */
function feedLinks(context: Context, category: Category, link: Linker): DataMap[] {
  const nearest = lineageOf(category.path).findLast((folder) => context.feeds.has(folder)) ?? "";
  return [...new Set([nearest, ""])].flatMap((folder) => {
    const feed = context.feeds.get(folder);
    const title = folder === "" ? context.site.title : context.site.categories.get(folder)?.title;
    return feed ? [{ title, atom: link.to(feed.atom), rss: link.to(feed.rss) }] : [];
  });
}

/** Every string in a metadata file costs time, so a page gets only those its template mentions. */
function stringsUsed(strings: Strings, { mentions }: Layout): Strings {
  return Object.fromEntries(
    Object.entries(strings).filter(([key]) => mentions.has(`strings.${key}`) || mentions.has("strings")),
  );
}

export function frameOf(context: Context, { category, current, settings, layout, link, isHtml }: Place): DataMap {
  const key = [layout.family, layout.name, link.key, category.path, current, isHtml].join("\0");
  return context.shared(settings, key, () => {
    const strings = context.strings(settings);
    return {
      lang: settings.language,
      rightToLeft: isRightToLeft(settings.language) || undefined,
      root: link.to(""),
      site: { ...siteVariables(context, link), ...requestedSiteVariables(context, layout, link) },
      strings: context.shared(strings, layout.hash, () => stringsUsed(strings, layout)),
      variables: settings.variables,
      ...(isHtml && {
        ...assetVariables(context, settings, link),
        navigation: context.shared(category, `navigation ${link.key}\0${current}`, () =>
          navigationOf(context, category, current, link),
        ),
        menu: menuOf(context, strings, link),
        feeds: feedLinks(context, category, link),
      }),
    };
  });
}
