// Puts listed pages and resources into categories. Unlisted ones keep their addresses.

import { groupBy } from "../core/collections.ts";
import { folderOf, isWithinAny, lineageOf } from "../core/paths.ts";
import type { Problem } from "../core/problem.ts";
import { buildCategories } from "./categories.ts";
import { liftedPosts } from "./date-folders.ts";
import { withFacts } from "./facts/mod.ts";
import type { ModelHooks } from "./hooks.ts";
import { decideListing, type Undecided } from "./listing/mod.ts";
import { snippetsAmong } from "./snippets.ts";
import type { History, Page, Site } from "./types.ts";

export type Arrangement = Pick<Site, "categories" | "pages" | "resources" | "unlisted"> & { problems: Problem[] };

type Unarranged = Undecided & { history: History; features: ModelHooks[] };

export function arrange(archive: Unarranged, rootTitle: string, sourcePages: boolean): Arrangement {
  const { cascade, intros, resources: found } = archive;
  const { pages: wanted, introduced, scriptFolders, quiet } = decideListing(archive, sourcePages);
  const snippets = snippetsAmong(wanted, archive.published, archive.history);
  const { resources: all, problems } = withFacts([...found, ...snippets], archive.published, cascade);
  const cards = new Map(all.filter(({ main }) => main.snippet).map((card) => [card.path, card]));
  for (const page of wanted) page.card = cards.get(page.path);
  const pages = new Set(wanted.filter(({ card }) => !card));
  const resources = all.filter(({ listed }) => listed);
  const unlisted = all.filter(({ listed }) => !listed);

  const ofFeatures = archive.features.flatMap(
    (feature) => feature.categories?.(archive.files, archive.pages, cascade) ?? [],
  );
  const folders = [...introduced, ...ofFeatures.filter((each) => !isWithinAny(scriptFolders, each))];
  const shown = { intros, folders, pages: [...pages], resources: groupBy(resources, ({ category }) => category) };
  const lifted = liftedPosts(shown.pages, folders, [...shown.resources.keys()]);

  const indexable = archive.pages.filter(({ listed }) => listed);
  const isAllShown =
    unlisted.length + scriptFolders.size + lifted.size === 0 &&
    pages.size === indexable.length &&
    folders.length === intros.size;
  const whole = {
    intros,
    folders: [...intros.keys()],
    pages: indexable,
    resources: groupBy(all, ({ path }) => folderOf(path)),
  };
  const former = isAllShown ? [] : [...buildCategories(whole, cascade, rootTitle).values()];
  for (const [post, category] of lifted) Object.assign(post, { filedUnder: post.category, category });
  const categories = buildCategories(shown, cascade, rootTitle);

  const nearest = (folder: string): string => lineageOf(folder).findLast((each) => categories.has(each)) ?? "";
  for (const resource of unlisted) resource.category = nearest(resource.category);
  // Changed in place, since other lists refer to the same objects and a page's `output` may still change.
  const unlist = (page: Page): Page => Object.assign(page, { listed: false, category: nearest(page.category) });
  return {
    problems,
    categories,
    resources,
    pages: archive.pages.map((page) => (pages.has(page) ? page : unlist(page))),
    unlisted: { resources: unlisted, categories: former.filter(({ path }) => !categories.has(path)), quiet },
  };
}
