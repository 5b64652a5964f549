// The `outputs` setting: a user's template over a category's pages and resources.

import { folderOf, inFolder, isWithin, relativeLink, resolvePath } from "../../core/paths.ts";
import { error } from "../../core/problem.ts";
import { descendantsOf } from "../../model/categories.ts";
import { allCategories } from "../../model/lookups.ts";
import { sortBy, sortPages } from "../../model/sort.ts";
import type { Category, Site } from "../../model/types.ts";
import type { Layer } from "../../settings/schema.ts";
import { cardOf } from "../cards/card.ts";
import type { Context, PlanHooks } from "../context.ts";
import { findLayout } from "../find-template.ts";
import { categorySummary, pageSummary } from "../list-items.ts";
import { planPage } from "../plan-page.ts";
import { combined, type Planned } from "../planned.ts";
import { plannedText, slotNamed } from "../types.ts";

/** `path` is undefined where `name` leads to no file in the site. */
type OutputRequest = { category: Category; template: string; name: string; path: string | undefined };

function requestIn(
  category: Category,
  { template, path: given }: NonNullable<Layer["outputs"]>[number],
  features: PlanHooks[],
): OutputRequest {
  const suffix = features.flatMap(({ templateSuffix }) => templateSuffix ?? []).find((each) => template.endsWith(each));
  const name = given ?? (suffix ? template.slice(0, -suffix.length) : template);
  const path = resolvePath(category.path, name);
  const isInSite = path && !/\\|:|(?:^|\/)\.git(?:\/|$)|(?:^|\/)\.codeshelf-/i.test(path);
  return { category, template, name, path: isInSite ? path : undefined };
}

function planCustomOutput(context: Context, { category, template, name, path }: OutputRequest): Planned {
  if (path === undefined) {
    const message = `the output "${name}" is not a file in the site; correct its path`;
    return { problems: [error("config", inFolder(category.path, name), undefined, message)] };
  }
  const rendered = context.renderedOutputs?.get(path);
  if (rendered) return { outputs: [plannedText(path, rendered)] };
  const below = descendantsOf(category);
  const { sort } = category.settings;
  const pages = sortPages(
    below.flatMap((each) => each.pages),
    sort,
  );
  const resources = below.flatMap((each) => each.resources);
  // Embedding the pages' text makes the output depend on all of them, so it is done only if the template uses
  // `.content`.
  const { mentions } = findLayout(context, template, category.path, category.path).layout;
  const carried = [...mentions].some((word) => word.endsWith(".content")) ? pages : [];
  const base = context.url ?? relativeLink(folderOf(path), "");
  return planPage(context, {
    path,
    kind: "output",
    title: category.title,
    description: category.description,
    template,
    category,
    slots: Object.fromEntries(
      carried.map((each, at) => [`content${at}`, { kind: "content", page: each.output, base }]),
    ),
    own: (view) => ({
      categories: below.slice(1).map((each) => categorySummary(context, each, view)),
      pages: pages.map((each, at) => ({ ...pageSummary(context, each, view), content: slotNamed(`content${at}`) })),
      cards: (sort === undefined ? resources : sortBy(resources, sort)).map((each) =>
        cardOf(context, each, view, "full"),
      ),
    }),
  });
}

/** An output is made where it is set, and with `everyCategory` in each category below too. */
export function outputRequests(site: Site, features: PlanHooks[]): OutputRequest[] {
  const categories = allCategories(site);
  return categories.flatMap((home) => {
    const own = home.intro?.layer.outputs ?? site.cascade.folders.get(home.path)?.outputs;
    const requests = [...((home.path === "" && site.settings.outputs) || []), ...(own ?? [])];
    return requests.flatMap((request) =>
      (request.everyCategory ? categories.filter((each) => isWithin(home.path, each.path)) : [home]).flatMap((each) =>
        requestIn(each, request, features),
      ),
    );
  });
}

export function planCustomOutputs(context: Context): Planned {
  return combined(outputRequests(context.site, context.features).map((request) => planCustomOutput(context, request)));
}
