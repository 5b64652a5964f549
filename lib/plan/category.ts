// A category's page: its README, its subcategories, its pages and its cards.

import { inFolder } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import { sortBy } from "../model/sort.ts";
import type { Category } from "../model/types.ts";
import { claimListPage, type Context } from "./context.ts";
import { planPage, type View } from "./frame.ts";
import { paginate } from "./paginate.ts";
import { repositoryLinks } from "./repository.ts";
import { cardOf, categorySummary, pageSummary } from "./summaries.ts";
import type { PlannedPage } from "./types.ts";

const RECENT = 8;

function homeVariables(context: Context, view: View): DataMap {
  const { posts, resources } = context.site;
  // Posts that all lie in the root are listed on the home page anyway.
  const recentPosts = posts.some((post) => post.category !== "") ? posts.slice(0, RECENT) : [];
  const recentResources = sortBy(
    resources.filter((resource) => resource.updated),
    ["-updated"],
  ).slice(0, RECENT);
  return {
    home: true,
    recentPosts: recentPosts.map((post) => pageSummary(context, post, view)),
    recentResources: recentResources.map((resource) => cardOf(context, resource, view)),
  };
}

function firstSheetVariables(context: Context, category: Category, view: View): DataMap {
  const query = category.path && `?category=${encodeURIComponent(category.path)}`;
  return {
    categories: category.children.map((child) => categorySummary(context, child, view)),
    cards: category.resources.map((resource) => cardOf(context, resource, view)),
    filterLink: category.resources.length > 1 ? view.link.to(context.generated.search) + query : undefined,
    repository: category.intro && repositoryLinks(context, category.intro.path),
    ...(category.path === "" && homeVariables(context, view)),
  };
}

export function planCategory(context: Context, category: Category): PlannedPage[] {
  const pathOf = (number: number): string =>
    number === 1 ? category.output : claimListPage(context, inFolder(category.path, `page-${number}.html`));
  return paginate(context, category.pages, category.settings.pageSize, pathOf).map(({ path, isFirst, variables }) =>
    planPage(context, {
      path,
      kind: "category",
      title: category.title,
      description: category.description,
      template: category.intro?.layer.template ?? "category.html",
      category,
      document: isFirst ? category.intro : undefined,
      own: (view) => ({ ...variables(view), ...(isFirst && firstSheetVariables(context, category, view)) }),
    }),
  );
}
