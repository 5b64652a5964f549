// Puts a page together: its template, its frame, its text and its own variables.

import { extensionOf } from "../core/paths.ts";
import { derivedUncached } from "../core/sealed.ts";
import { shorten } from "../core/text.ts";
import type { Settings } from "../settings/schema.ts";
import { isTrusted } from "../settings/trust.ts";
import { withoutRepeats } from "./breadcrumbs.ts";
import { assetSlots } from "./attachments.ts";
import { type Context, linkerBelow, linkerFrom, type PageSpec, type View } from "./context.ts";
import { findLayout } from "./find-template.ts";
import { withFirstImage } from "./pictures/first-image.ts";
import { breadcrumbsOf, crumbOf } from "./navigation.ts";
import { nociteOf } from "./nocite.ts";
import { requestedVariables } from "./on-request.ts";
import { NO_TEXT, textPart } from "./page-text.ts";
import { combined, type Planned } from "./planned.ts";
import { planReadingOrders, readingOrderVariables } from "./reading-orders.ts";
import { frameOf } from "./shared-variables.ts";
import type { Escaping, PlannedPage } from "./types.ts";

export function escapingOf(path: string): Escaping {
  const extension = extensionOf(path);
  if (extension.startsWith("htm")) return "html";
  if (["xml", "atom", "rss", "svg", "opml", "xhtml"].includes(extension)) return "xml";
  return ["json", "js", "webmanifest"].includes(extension) ? "json" : extension === "csv" ? "csv" : "plain";
}

function mayKeepHtml({ takesInFiles }: PageSpec, settings: Settings, source: string): boolean {
  return settings.trust !== "owner" || (!takesInFiles && isTrusted(settings, source));
}

function planUsualPage(context: Context, spec: PageSpec): Planned {
  const { path, kind, category, document, title, current = category.path, noindex = false } = spec;
  const settings = spec.settings ?? category.settings;
  const source = document?.path ?? spec.source ?? category.path;
  const escaping = escapingOf(path);
  // Hosts serve 404.html for a path of any depth, so its links must be absolute.
  const base = path === "404.html" ? context.url : undefined;
  const { layout, problems } = findLayout(context, spec.template, spec.folder ?? category.path, source);
  const text = document ? textPart(context, document, settings, { title, base, image: spec.image }) : NO_TEXT;
  const fromContents = withFirstImage(context, spec);
  const stops = kind === "single" ? undefined : planReadingOrders(context).stops.get(path);

  const viewOf = (): View => ({
    link: base ? linkerBelow(base) : linkerFrom(path),
    strings: context.strings(settings),
  });

  function variables(): ReturnType<PlannedPage["variables"]> {
    const view = viewOf();
    const { link } = view;
    const common = {
      title,
      description: shorten(spec.description ?? "", 300),
      kind,
      breadcrumbs: withoutRepeats(
        [...breadcrumbsOf(context, category, link), ...(spec.crumbs ?? []).map((each) => crumbOf(each, link))],
        view.strings["home"],
      ),
      canonical: context.url && !base ? linkerBelow(context.url).to(path) : undefined,
      noindex: noindex || undefined,
    };
    const requested = requestedVariables(context, { source, document, settings, layout }, view);
    return {
      frame: frameOf(context, { category, current, settings, layout, link, isHtml: escaping === "html" }),
      // Object.assign is several times faster than spreading, which counts over thousands of pages.
      own: Object.assign(
        common,
        requested,
        text.variables(link),
        spec.own?.(view),
        stops && readingOrderVariables(stops, view),
      ),
    };
  }

  const page: PlannedPage = {
    kind: "page",
    path,
    source,
    document,
    markdown: text.markdown,
    dialect: text.dialect,
    body: text.body && (mayKeepHtml(spec, settings, text.body.source) ? text.body : { ...text.body, keepHtml: false }),
    filters: text.filters,
    bibliography: text.bibliography,
    csl: text.csl,
    nocite: text.bibliography.length > 0 ? nociteOf(document?.extra["nocite"]) : undefined,
    writer: spec.writer,
    layout,
    escaping,
    noindex,
    variables,
    shows: spec.shows,
    sealedVariables: fromContents && derivedUncached(fromContents, (variablesFor) => variablesFor(viewOf())),
    slots: Object.assign({}, assetSlots(context, settings), text.slots, spec.slots),
    replace: settings.replace,
  };
  return combined([{ outputs: [page], problems }, text]);
}

/** The first feature in the list sees the spec first, and the planned page last. */
export function planPage(context: Context, given: PageSpec): Planned {
  const from =
    (at: number) =>
    (spec: PageSpec): Planned => {
      const feature = context.features[at];
      if (!feature) return planUsualPage(context, spec);
      return feature.page ? feature.page(context, spec, from(at + 1)) : from(at + 1)(spec);
    };
  return from(0)(given);
}
