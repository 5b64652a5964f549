// From parsed files to the model of the site.

import { groupBy } from "../core/collections.ts";
import { foldPath, folderOf, lineageOf, nameOf } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import { isCodeInfo } from "../parse/roles.ts";
import type { Cascade } from "../settings/cascade.ts";
import { buildCategories } from "./categories.ts";
import { connectResources } from "./dependencies.ts";
import { describeResources } from "./description.ts";
import { type Documents, type Publication, sortDocuments } from "./documents.ts";
import { buildFindings } from "./findings.ts";
import { resolveIncludes } from "./includes.ts";
import { namesBeside } from "./names.ts";
import { withPermalink } from "./page.ts";
import { resourceOf, type Surroundings } from "./resource.ts";
import { newestFirst } from "./sort.ts";
import { collectTags } from "./tags.ts";
import type { Category, History, Item, Page, Resource, Site } from "./types.ts";

export type ModelInput = Publication & {
  entries: Entry[];
  cascade: Cascade;
  history: History;
  inPlace: boolean;
  /** Scripts and filters that serve the site, and so are no resources. */
  attachments: Set<string>;
  homeTitle: string;
};

function findResources(files: Entry[], around: Surroundings): Resource[] {
  const members = groupBy(files, (file) => file.bundle);
  return files.flatMap((file) => {
    const { code, bundle, path } = file;
    if (!code) return [];
    const main = file as Resource["main"];
    if (bundle === undefined) return [resourceOf(main, [file], around)];
    const together = members.get(bundle) ?? [];
    const header = together.find((each) => isCodeInfo(each.path) && folderOf(each.path) === bundle);
    return header?.path === path ? [resourceOf(main, together, around)] : [];
  });
}

function placePages(documents: Documents, problems: Problem[]): Page[] {
  return documents.pages.map((page) => {
    const isFolderPost = nameOf(page.output) === "index.html" && !documents.intros.has(page.category);
    return withPermalink(isFolderPost ? { ...page, category: folderOf(page.category) } : page, problems);
  });
}

/** A page that nobody wrote yields its name to the user's own file or page, and an index.md yields to the README. */
function stepAside(site: Site, problems: Problem[]): void {
  const categories = [...site.categories.values()];
  const outputsOf = (items: Item[]): string[] => items.map((item) => foldPath(item.output));
  const files = site.inPlace ? [] : site.files.map((file) => foldPath(file.path));
  const intros = new Set(outputsOf(categories.filter((category) => category.intro)));
  const written = new Set([...files, ...intros, ...outputsOf(site.pages)]);
  const indexes = new Set(outputsOf(categories));
  const resources = site.sourcePages ? site.resources : [];
  const yielding = [
    ...categories.filter((category) => !category.intro && written.has(foldPath(category.output))),
    ...resources.filter(({ output }) => written.has(foldPath(output)) || indexes.has(foldPath(output))),
    ...site.pages.filter((page) => page.settings.permalink === undefined && intros.has(foldPath(page.output))),
  ];
  if (yielding.length === 0) return;
  const names = namesBeside([...written, ...indexes, ...outputsOf(resources)]);
  for (const item of yielding) {
    const wanted = item.output;
    item.output = names.claim(wanted);
    const message = `${wanted} is taken, so this page is ${item.output}; rename one of them to choose`;
    problems.push(warning("name-taken", item.path || wanted, undefined, message));
  }
}

export function modelOf(input: ModelInput): { site: Site; problems: Problem[] } {
  const { cascade, inPlace } = input;
  const problems: Problem[] = [];
  const entries = input.entries.map((entry) =>
    input.attachments.has(entry.path) && entry.bundle === undefined ? { ...entry, code: undefined } : entry,
  );
  const documents = sortDocuments(entries, cascade, input);
  const files = entries.filter(
    (entry) => (!entry.document || entry.bundle !== undefined) && !documents.isWithheld(entry.path),
  );
  const sourcePages = cascade.site.sourcePages ?? !inPlace;
  const licenses = groupBy(
    entries.filter((entry) => entry.license),
    (entry) => folderOf(entry.path),
  );
  const indexed = files.filter((file) => !documents.isUnindexed(file.path));
  const resources = findResources(indexed, { cascade, history: input.history, licenses, sourcePages });
  const isPublished = ({ path }: Entry): boolean => !documents.withheld.has(path) && !documents.isWithheld(path);
  describeResources(resources, entries.filter(isPublished));
  const includes = resolveIncludes(files);
  connectResources(resources, includes);

  const placed = placePages(documents, problems);
  const listed = placed.filter((page) => page.listed);
  const categories = buildCategories(
    { intros: documents.intros, pages: listed, resources },
    cascade,
    cascade.site.title ?? input.homeTitle,
  );
  const nearestCategory = (folder: string): string => lineageOf(folder).findLast((each) => categories.has(each)) ?? "";
  const root = categories.get("") as Category;
  const site: Site = {
    cascade,
    settings: cascade.site,
    title: cascade.site.title ?? root.title,
    inPlace,
    sourcePages,
    root,
    categories,
    pages: placed.map((page) => (page.listed ? page : { ...page, category: nearestCategory(page.category) })),
    posts: newestFirst(listed.filter((page) => page.date)),
    resources,
    tags: collectTags(listed, resources),
    files,
    includes,
    withheld: documents.withheld,
  };
  stepAside(site, problems);
  return { site, problems: [...problems, ...buildFindings(site)] };
}
