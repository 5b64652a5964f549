// From parsed files to the model of the site.

import { folderOf, lineageOf, nameOf } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import type { Entry } from "../parse/entry.ts";
import type { Cascade } from "../settings/cascade.ts";
import { arrange } from "./arrange.ts";
import { clashesAmong, renameClashingPages } from "./clashes.ts";
import { connectResources } from "./dependencies.ts";
import { type Documents, sortDocuments } from "./documents.ts";
import { buildFindings } from "./findings.ts";
import type { ModelHooks } from "./hooks.ts";
import { resolveIncludes } from "./includes.ts";
import { withPermalink } from "./page.ts";
import { picturePosts } from "./pictures.ts";
import { type LeftOut, notPublished } from "./publication/reasons.ts";
import { findResources } from "./resource.ts";
import { newestFirst } from "./sort.ts";
import { collectTags } from "./tags.ts";
import type { Category, FoundResource, History, Page, Site } from "./types.ts";

export type ModelInput = {
  /** Only those that are published. */
  entries: Entry[];
  /** The paths of drafts, and of other files that were left out because of their content. */
  withheld: Set<string>;
  cascade: Cascade;
  history: History;
  inPlace: boolean;
  /** Scripts and filters that the settings attach to pages, and that therefore get no card. */
  attachments: Set<string>;
  homeTitle: string;
  features?: ModelHooks[];
};

function placePages(documents: Documents, problems: Problem[]): Page[] {
  return documents.pages.map((page) => {
    const isFolderPost = nameOf(page.output) === "index.html" && !documents.intros.has(page.category);
    return withPermalink(isFolderPost ? { ...page, category: folderOf(page.category) } : page, problems);
  });
}

function withoutCode(entry: Entry): Entry {
  return { ...entry, code: undefined };
}

/**
 * The documents that are symlinks to other listed documents. The root's README is exempt, since it is the home page.
 */
function linkedDocumentsAmong(entries: Entry[], { pages, intros }: Documents): Set<string> {
  const shown = new Set([...pages.filter(({ listed }) => listed), ...intros.values()].map(({ path }) => path));
  const links = entries.filter(({ path, linksTo = "" }) => shown.has(linksTo) && path !== intros.get("")?.path);
  return new Set(links.map(({ path }) => path));
}

function resourcesAmong(
  files: Entry[],
  documents: Documents,
  input: ModelInput,
  sourcePages: boolean,
): FoundResource[] {
  const { cascade, history } = input;
  // A notebook beside a post's index.md belongs to the post, as its images do.
  const posts = new Set(
    documents.pages.filter(({ output }) => nameOf(output) === "index.html").map(({ category }) => category),
  );
  const isInPost = ({ path }: Entry): boolean =>
    lineageOf(folderOf(path)).some((folder) => posts.has(folder) && !documents.intros.has(folder));
  const indexed = files.filter((file) => !documents.isUnindexed(file.path) && !(file.guessed && isInPost(file)));
  return findResources(indexed, { cascade, history, sourcePages });
}

export function modelOf(input: ModelInput): { site: Site; problems: Problem[] } {
  const { cascade, inPlace, features = [] } = input;
  const problems: Problem[] = [];
  const entries = input.entries.map((entry) =>
    input.attachments.has(entry.path) && entry.bundle === undefined ? withoutCode(entry) : entry,
  );
  // Ignore files that are code only by a guess, so that they cannot turn a post's folder into a category.
  const certain = entries.map((entry) => (entry.guessed ? withoutCode(entry) : entry));
  const documents = sortDocuments([...certain, ...picturePosts(certain, cascade, problems)], cascade, input.withheld);
  const { intros } = documents;
  const placed = placePages(documents, problems);
  const copied = entries.filter(({ document, bundle }) => !document || bundle !== undefined);
  const clashes = inPlace ? new Map<string, LeftOut>() : clashesAmong(copied, placed, intros.get("")?.path);
  for (const [path, clash] of clashes) problems.push(warning("collision", path, undefined, notPublished(clash)));
  const files = copied.filter(({ path }) => !clashes.has(path));
  const sourcePages = hasSourcePages(cascade.site, inPlace);
  const found = resourcesAmong(files, documents, input, sourcePages);
  const includes = resolveIncludes(files);
  const twins = linkedDocumentsAmong(entries, documents);
  const {
    categories,
    pages,
    resources,
    unlisted,
    problems: ofCards,
  } = arrange(
    {
      resources: found,
      pages: placed,
      intros,
      files,
      includes,
      cascade,
      twins,
      published: entries,
      history: input.history,
      features,
    },
    cascade.site.title ?? input.homeTitle,
    sourcePages,
  );
  connectResources([...resources, ...unlisted.resources], includes);

  const listed = pages.filter((page) => page.listed);
  const root = categories.get("") as Category;
  const site: Site = {
    cascade,
    settings: cascade.site,
    title: cascade.site.title ?? root.title,
    inPlace,
    sourcePages,
    root,
    categories,
    pages,
    posts: newestFirst(listed.filter((page) => page.date)),
    resources,
    unlisted,
    tags: collectTags(listed, resources),
    files,
    includes,
    withheld: input.withheld,
    clashes,
  };
  for (const feature of features) feature.placePages?.(site);
  renameClashingPages(site, problems);
  return { site, problems: [...problems, ...ofCards, ...buildFindings(site)] };
}

/** In place, cards link to the files themselves unless the settings say otherwise. */
export function hasSourcePages({ sourcePages }: { sourcePages?: boolean | undefined }, inPlace: boolean): boolean {
  return sourcePages ?? !inPlace;
}
