// Decides what is listed, and where.

import { groupBy } from "../core/collections.ts";
import { folderOf, isWithinAny, lineageOf } from "../core/paths.ts";
import type { Entry } from "../parse/entry.ts";
import { unlistApplications } from "./applications.ts";
import { buildCategories } from "./categories.ts";
import { liftedPosts } from "./date-folders.ts";
import { withFacts } from "./facts/mod.ts";
import { galleryFolders } from "./pictures.ts";
import { type Archive, gatherScriptFolders } from "./script-folders.ts";
import type { Page, Site } from "./types.ts";
import { choiceOf, isListedPage, unlistResources } from "./unlisted.ts";

export type Arrangement = Pick<Site, "categories" | "pages" | "resources" | "unlisted">;

/** `twins` are the documents that are symlinks to others. Only the `published` files may say something of a script. */
type Unarranged = Omit<Archive, "choice"> & { twins: Set<string>; published: Entry[] };

/** Without source pages a script's README would be shown nowhere, so its folder then stays a category. */
export function arrange(archive: Unarranged, rootTitle: string, sourcePages: boolean): Arrangement {
  const { cascade, intros, resources: found } = archive;
  const choice = choiceOf(cascade.site);
  const chores = unlistResources(found, choice);
  const isAside = (path: string): boolean => archive.twins.has(path) || isWithinAny(chores, folderOf(path));
  const wanted = archive.pages.filter((page) => isListedPage(page, isAside, choice));
  const applications = unlistApplications({ ...archive, pages: wanted, choice });
  const quiet = new Set([
    ...applications,
    ...found.filter(({ listed }) => !listed).map(({ main }) => main.path),
    ...archive.pages
      .filter((page) => isAside(page.path) && !isListedPage(page, isAside, choice))
      .map(({ path }) => path),
    ...[...intros.values()].map(({ path }) => path).filter((path) => isAside(path) && !choice(path)),
  ]);
  const scriptFolders = sourcePages ? gatherScriptFolders({ ...archive, pages: wanted, choice }) : new Set<string>();
  const all = withFacts(found, archive.published);
  const pages = new Set(wanted.filter(({ path }) => !isWithinAny(scriptFolders, folderOf(path))));
  const resources = all.filter(({ listed }) => listed);
  const unlisted = all.filter(({ listed }) => !listed);

  // A README alone makes a category, but not where it introduces what is unlisted.
  const emptied = new Set(unlisted.flatMap(({ path }) => lineageOf(folderOf(path))));
  const folders = [...intros].flatMap(([folder, { path }]) =>
    (choice(path) ?? !(emptied.has(folder) || isAside(path))) && !isWithinAny(scriptFolders, folder) ? [folder] : [],
  );
  folders.push(
    ...galleryFolders(archive.files, archive.pages, cascade).filter((each) => !isWithinAny(scriptFolders, each)),
  );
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
  // Lists hold these very pages, and a page's output may still change.
  const unlist = (page: Page): Page => Object.assign(page, { listed: false, category: nearest(page.category) });
  return {
    categories,
    resources,
    pages: archive.pages.map((page) => (pages.has(page) ? page : unlist(page))),
    unlisted: { resources: unlisted, categories: former.filter(({ path }) => !categories.has(path)), quiet },
  };
}
