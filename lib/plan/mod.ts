// From the model to the list of everything to write.

import { resourcesWithPages } from "../model/lookups.ts";
import { findLongNames } from "../core/long-names.ts";
import { isExternal } from "../core/paths.ts";
import { distinctProblems, type Problem, warning } from "../core/problem.ts";
import type { ModelInput } from "../model/site.ts";
import { rootedFiles } from "../model/static-root.ts";
import type { Category, Resource, Site } from "../model/types.ts";
import { planCardPictures } from "./cards/card-picture.ts";
import { fromAllCards } from "./cards/card.ts";
import { findCollisions } from "./collisions.ts";
import { contextOf } from "./context-of.ts";
import type { Context, Surroundings } from "./context.ts";
import { withFallbacks } from "./fallbacks.ts";
import { planArchive } from "./outputs/archive.ts";
import { planAssets } from "./outputs/assets.ts";
import { planCatalog } from "./outputs/catalog.ts";
import { planCategory } from "./outputs/category.ts";
import { planCustomOutputs } from "./outputs/custom-outputs.ts";
import { planDownloads } from "./downloads/mod.ts";
import { planFeeds } from "./outputs/feeds.ts";
import { planHosting } from "./outputs/hosting.ts";
import { planResource } from "./outputs/resource.ts";
import { planSearch } from "./outputs/search/mod.ts";
import { planShownPictures } from "./outputs/shown-pictures.ts";
import { planSiteMap } from "./outputs/site-map.ts";
import { planTags } from "./outputs/tags.ts";
import { planWrittenPages } from "./outputs/written-page.ts";
import { publishedAt, resolveReference, type Targets } from "./link-targets.ts";
import { combined, distinctAssets, pagesIn, type Planned } from "./planned.ts";
import { planReadingOrders } from "./reading-orders.ts";
import { type PlannedFile, type PlannedPage, plannedText } from "./types.ts";

/** Everything that a site is made from. A rebuild compares all of it, so a new field is covered automatically. */
export type SiteInput = ModelInput & Surroundings;

export type Plan = {
  pages: PlannedPage[];
  files: PlannedFile[];
  targets: Targets;
  /** What pages depend on besides the model and the cards that they show, as plain data. */
  fromAllCards(): unknown;
  problems: Problem[];
};

function menuProblems({ site, targets }: Context): Problem[] {
  return (site.settings.menu ?? [])
    .filter(({ link }) => !isExternal(link) && !resolveReference(targets, "", { kind: "link", text: link }).found)
    .map(({ link }) =>
      warning("broken-link", "", undefined, `the menu's link "${link}" leads nowhere; correct it in codeshelf.yaml`),
    );
}

function planItems(
  context: Context,
  { categories, resources }: { categories: Category[]; resources: Resource[] },
  written?: Planned,
): Planned {
  return combined([
    ...categories.map((category) => planCategory(context, category)),
    written,
    ...resourcesWithPages(context.site, resources).map((resource) => planResource(context, resource)),
  ]);
}

function planCopies({ site, targets }: Context): Planned {
  return {
    outputs: (site.inPlace ? [] : site.files).map(({ path, contents }) => ({
      kind: "copy",
      path: publishedAt(targets, path),
      source: path,
      contents,
    })),
    problems: rootedFiles(site).problems,
  };
}

/** A user's own feed.xml or robots.txt from `outputs` takes the place of ours. */
function unlessReplaced(ours: Required<Planned>, custom: Planned): Planned {
  const replaced = new Set(custom.outputs?.map(({ path }) => path));
  return { ...ours, outputs: ours.outputs.filter(({ path }) => !replaced.has(path)) };
}

function planFeatures(context: Context): Planned {
  return combined(context.features.map((feature) => feature.site?.(context)));
}

function planSite(context: Context): Required<Planned> {
  const { site } = context;
  const listed = planItems(
    context,
    { categories: [...site.categories.values()], resources: site.resources },
    planWrittenPages(context),
  );
  const lists = combined([planTags, planFeatures, planArchive, planSiteMap, planSearch].map((plan) => plan(context)));
  const hosting = planHosting(context, [listed, lists].flatMap(pagesIn));
  const custom = planCustomOutputs(context);
  return combined([
    planCopies(context),
    listed,
    planItems(context, site.unlisted),
    site.sourcePages ? planDownloads(context) : undefined,
    custom,
    unlessReplaced(combined([lists, planFeeds(context), hosting]), custom),
    ...[planAssets, planShownPictures, planCardPictures, planReadingOrders, planCatalog].map((plan) => plan(context)),
    // GitHub Pages would otherwise run Jekyll over the site.
    { outputs: context.names.isTaken(".nojekyll") ? [] : [plannedText(".nojekyll", () => "")] },
  ]);
}

export function planOf(site: Site, surroundings: Surroundings): Plan {
  const context = contextOf(site, surroundings);
  const planned = withFallbacks(context, planSite(context));
  const outputs = [...planned.outputs, ...distinctAssets(planned.assets)];
  // Links are resolved later, when a page is rendered, and may then lead to any output.
  for (const { path } of outputs) context.targets.outputs.add(path);
  return {
    pages: outputs.filter((output) => output.kind === "page"),
    files: outputs.filter((output) => output.kind !== "page"),
    targets: context.targets,
    fromAllCards: () => fromAllCards(context),
    problems: [
      ...distinctProblems(planned.problems),
      ...menuProblems(context),
      ...findCollisions(outputs),
      ...findLongNames(outputs),
    ],
  };
}
