// A category's page: its README, its subcategories, its pages and its cards.

import { chunked } from "../../core/collections.ts";
import { folderOf, inFolder } from "../../core/paths.ts";
import { derived, type Sealed } from "../../core/sealed.ts";
import type { DataMap } from "../../core/yaml.ts";
import { sortBy } from "../../model/sort.ts";
import type { Category } from "../../model/types.ts";
import { cardOf } from "../cards/card.ts";
import { type Context, freeNames, listPath, type View } from "../context.ts";
import { repositoryLinks } from "../forge-links.ts";
import { categorySummary, pageSummary } from "../list-items.ts";
import { isBrief, overviewOf } from "../overview.ts";
import { combined, type Planned } from "../planned.ts";
import { listsOf } from "../plumbing.ts";
import { pageNumberText } from "../strings.ts";
import { openingOf } from "../cards/summary.ts";
import { planTextPage } from "./text-page.ts";

const RECENT = 8;

function homeVariables(context: Context, view: View): DataMap {
  const { posts, resources } = context.site;
  // Posts that all lie in the root are listed on the home page anyway.
  const recentPosts = posts.some((post) => post.category !== "") ? posts.slice(0, RECENT) : [];
  const recentResources = sortBy(
    resources.filter(({ updated, deprecated }) => updated && !deprecated),
    "-updated",
  ).slice(0, RECENT);
  return {
    home: true,
    codeOverview: overviewOf(context, view),
    recentPosts: recentPosts.map((post) => pageSummary(context, post, view)),
    recentResources: recentResources.map((resource) => cardOf(context, resource, view)),
  };
}

function firstSheetVariables(context: Context, category: Category, view: View): DataMap {
  const { tiles, cards } = listsOf(category);
  const query = category.path && `?category=${encodeURIComponent(category.path)}`;
  return {
    categories: tiles.map((child) => categorySummary(context, child, view)),
    cards: cards.map((resource) => cardOf(context, resource, view)),
    filterLink: category.resourceCount > 1 ? view.link.to(context.generated.search) + query : undefined,
    repository: category.intro && repositoryLinks(context, category.intro.path),
    ...(category.path === "" && homeVariables(context, view)),
  };
}

/** In a category with code, the README comes before the cards only if it is short. */
function readmePlace({ intro, resourceCount, description }: Category): Sealed<() => DataMap> | undefined {
  if (!intro || resourceCount === 0) return undefined;
  return derived(
    intro.body,
    (body) => () => (isBrief(body) ? {} : { readmeBelow: { opening: openingOf(description), anchor: "site.readme" } }),
  );
}

/** `paths` holds every page of the category's list. */
function paginationOf(paths: string[], at: number, { link, strings }: View): DataMap | undefined {
  if (paths.length === 1) return undefined;
  const [previous, next] = [paths[at - 1], paths[at + 1]].map((each) => each && link.to(each));
  return { number: at + 1, count: paths.length, text: pageNumberText(strings, at + 1, paths.length), previous, next };
}

/** A long list is paginated: `index.html`, `page-2.html` and so on. */
export function planCategory(context: Context, category: Category): Planned {
  const names = freeNames(context);
  const sheets = chunked(category.pages, category.settings.pageSize);
  const later = sheets
    .slice(1)
    .map((_, at) => names.claim(listPath(context.site, inFolder(folderOf(category.output), `page-${at + 2}.html`))));
  const readme = readmePlace(category);
  const pages = [category.output, ...later].map((path, at, paths) =>
    planTextPage(context, {
      path,
      kind: "category",
      title: category.title,
      description: category.description,
      template: category.intro?.layer.template ?? "category.html",
      category,
      shows: category.path === "" ? undefined : listsOf(category).cards,
      document: at === 0 ? category.intro : undefined,
      ...(at === 0 && readme && { fromContents: readme }),
      own: (view) => ({
        pages: sheets[at]?.map((page) => pageSummary(context, page, view)),
        pagination: paginationOf(paths, at, view),
        ...(at === 0 && firstSheetVariables(context, category, view)),
      }),
    }),
  );
  return combined(pages);
}
