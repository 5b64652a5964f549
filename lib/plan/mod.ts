// From the model to the list of everything to write.

import { findLongNames } from "../core/long-names.ts";
import { isExternal } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import type { ModelInput } from "../model/site.ts";
import type { Site } from "../model/types.ts";
import { findCollisions } from "./collisions.ts";
import { type Context, contextOf, type Surroundings } from "./context.ts";
import { planFeatureAssets } from "./feature-assets.ts";
import { planArchive } from "./outputs/archive.ts";
import { planAssets } from "./outputs/assets.ts";
import { planCatalog } from "./outputs/catalog.ts";
import { planCategory } from "./outputs/category.ts";
import { planCustomOutputs } from "./outputs/custom-outputs.ts";
import { planFeeds } from "./outputs/feeds.ts";
import { planGemini } from "./outputs/gemini/mod.ts";
import { planHosting } from "./outputs/hosting.ts";
import { planResource } from "./outputs/resource.ts";
import { planSearch } from "./outputs/search/mod.ts";
import { planShownPictures } from "./outputs/shown-pictures.ts";
import { planSiteMap } from "./outputs/site-map.ts";
import { planTags } from "./outputs/tags.ts";
import { planTerms } from "./outputs/terms.ts";
import { planWrittenPages } from "./outputs/written-page.ts";
import { publishedAt, resolveReference, type Targets } from "./link-targets.ts";
import { planPictureCopies } from "./pictures/picture-copies.ts";
import { type Output, type PlannedFile, type PlannedPage, plannedText } from "./types.ts";

/** All that a site is made from. Whatever is added here counts in a rebuild. */
export type SiteInput = ModelInput & Surroundings;

export type Plan = { pages: PlannedPage[]; files: PlannedFile[]; targets: Targets; problems: Problem[] };

function menuProblems({ site, targets }: Context): Problem[] {
  return (site.settings.menu ?? [])
    .filter(({ link }) => !isExternal(link) && !resolveReference(targets, "", { kind: "link", text: link }).found)
    .map(({ link }) =>
      warning("broken-link", "", undefined, `the menu's link "${link}" leads nowhere; correct it in codeshelf.yaml`),
    );
}

export function planOf(site: Site, surroundings: Surroundings): Plan {
  const context = contextOf(site, surroundings);
  const shownPictures = planShownPictures(context);
  const custom = planCustomOutputs(context);
  // A user's own feed.xml or robots.txt from `outputs` takes the place of ours.
  const replaced = new Set(custom.map(({ path }) => path));
  const own = [
    ...[...site.categories.values()].flatMap((category) => planCategory(context, category)),
    ...planWrittenPages(context),
    ...(site.sourcePages ? site.resources.flatMap((resource) => planResource(context, resource)) : []),
  ];
  const unlisted = [
    ...site.unlisted.categories.flatMap((category) => planCategory(context, category)),
    ...(site.sourcePages ? site.unlisted.resources.flatMap((resource) => planResource(context, resource)) : []),
  ];
  const lists = [
    ...planTags(context),
    ...planTerms(context),
    ...planArchive(context),
    planSiteMap(context),
    ...planSearch(context),
  ];
  const pages = [...own, ...lists].filter((output) => output.kind === "page");
  const forTheWeb = [...planFeeds(context), ...planHosting(context, pages)];
  const made: Output[] = [
    ...own,
    ...unlisted,
    ...custom,
    ...[...lists, ...forTheWeb].filter((output) => !replaced.has(output.path)),
    ...planGemini(context),
    ...planAssets(context),
    ...shownPictures,
    planCatalog(context),
    // GitHub Pages would otherwise run Jekyll over the site.
    ...(context.names.isTaken(".nojekyll") ? [] : [plannedText(".nojekyll", () => "")]),
    ...planFeatureAssets(context),
    ...planPictureCopies(context),
  ];
  const copies = site.inPlace
    ? []
    : site.files.map(({ path, contents }): Output => ({
        kind: "copy",
        path: publishedAt(context.targets, path),
        source: path,
        contents,
      }));
  const outputs = [...copies, ...made];
  for (const { path } of made) context.targets.outputs.add(path);
  return {
    pages: outputs.filter((output) => output.kind === "page"),
    files: outputs.filter((output) => output.kind !== "page"),
    targets: context.targets,
    problems: [...context.problems, ...menuProblems(context), ...findCollisions(outputs), ...findLongNames(outputs)],
  };
}
