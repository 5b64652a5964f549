// Puts a page together: the variables that all pages share, its template, and its own part.

import { extensionOf, lineageOf, isWebUrl } from "../core/paths.ts";
import { error } from "../core/problem.ts";
import { shorten, suggest } from "../core/text.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Category } from "../model/types.ts";
import type { Document } from "../parse/document.ts";
import type { Settings } from "../settings/schema.ts";
import { assetVariables, attachmentLink } from "./assets.ts";
import { type Context, type Linker, linkerBelow, linkerFrom } from "./context.ts";
import { layoutOf, overridingFolders, templatesIn } from "./layout.ts";
import { breadcrumbsOf, menuOf, navigationOf } from "./navigation.ts";
import type { Strings } from "./strings.ts";
import { NO_TEXT, textPart } from "./text.ts";
import type { Escaping, Layout, PlannedPage, Slot } from "./types.ts";

export type View = { link: Linker; strings: Strings };

export type PageSpec = {
  path: string;
  kind: string;
  title: string;
  description?: string;
  template: string;
  category: Category;
  /** The source file or folder it stands for; by default its category. */
  source?: string;
  /** Whose `_templates` apply; by default its category's. */
  folder?: string;
  /** What the sidebar marks; by default its category. */
  current?: string;
  settings?: Settings;
  document?: Document | undefined;
  slots?: Record<string, Slot>;
  own?(view: View): DataMap;
};

function escapingOf(path: string): Escaping {
  const extension = extensionOf(path);
  if (["html", "htm"].includes(extension)) return "html";
  if (["xml", "atom", "rss", "svg", "opml", "xhtml"].includes(extension)) return "xml";
  return ["json", "js", "webmanifest"].includes(extension) ? "json" : extension === "csv" ? "csv" : "plain";
}

function findLayout(context: Context, spec: PageSpec): Layout {
  const { theme, problems } = context;
  const folders = overridingFolders(theme, spec.folder ?? spec.category.path);
  const find = (name: string): Layout | false =>
    context.shared(
      theme,
      `layout ${name}\0${folders.join("\0")}`,
      () => layoutOf(theme, folders, name, problems) ?? false,
    );
  const layout = find(spec.template) || find(`${spec.template}.html`);
  if (layout) return layout;
  const advice = suggest(
    `${spec.template.replace(/\.html$/, "")}.html`,
    [...templatesIn(theme, folders).keys()],
    "add it to _templates",
  );
  problems.push(
    error(
      "template",
      spec.document?.path ?? spec.source ?? spec.category.path,
      undefined,
      `there is no template "${spec.template}"; ${advice}`,
    ),
  );
  return find("page.html") as Layout;
}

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

type Frame = { variables: DataMap; slots: Record<string, Slot>; view: View };

function frameOf(context: Context, spec: PageSpec, settings: Settings, layout: Layout, link: Linker): Frame {
  const { category, current = category.path } = spec;
  const isHtml = escapingOf(spec.path) === "html";
  return context.shared(
    settings,
    [layout.family, layout.name, link.key, category.path, current, isHtml].join("\0"),
    () => {
      const strings = context.strings(settings);
      const assets = assetVariables(context, settings, link);
      const variables = {
        lang: settings.language,
        root: link.to(""),
        site: siteVariables(context, link),
        strings: stringsUsed(strings, layout),
        variables: settings.variables,
        ...(isHtml && {
          ...assets.variables,
          navigation: navigationOf(context, category, current, link),
          menu: menuOf(context, strings, link),
          feeds: feedLinks(context, category, link),
        }),
      };
      return { variables, slots: assets.slots, view: { link, strings } };
    },
  );
}

export function planPage(context: Context, spec: PageSpec): PlannedPage {
  const { path, category, document, title } = spec;
  const settings = spec.settings ?? category.settings;
  // Hosts serve 404.html at any depth, where relative links would miss.
  const base = path === "404.html" ? context.url : undefined;
  const link = base ? linkerBelow(base) : linkerFrom(path);
  const layout = findLayout(context, spec);
  const frame = frameOf(context, spec, settings, layout, link);
  const text = document ? textPart(context, document, settings, title, link, base) : NO_TEXT;
  const common = {
    title,
    description: shorten(spec.description ?? "", 300),
    kind: spec.kind,
    breadcrumbs: breadcrumbsOf(context, category, link),
    canonical: context.url && !base ? linkerBelow(context.url).to(path) : undefined,
  };
  return {
    kind: "page",
    path,
    source: document?.path ?? spec.source ?? category.path,
    document,
    markdown: text.markdown,
    dialect: text.dialect,
    body: text.body,
    filters: text.filters,
    bibliography: text.bibliography,
    csl: text.csl,
    layout,
    escaping: escapingOf(path),
    frame: frame.variables,
    // Object.assign is several times faster than spreading, which counts over thousands of pages.
    metadata: Object.assign(common, text.metadata, spec.own?.(frame.view)),
    slots: Object.assign({}, frame.slots, text.slots, spec.slots),
    replace: settings.replace,
  };
}
