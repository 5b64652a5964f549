// A written page: its title, its date and where it goes.

import { distinct } from "../core/collections.ts";
import { withFittingNames } from "../core/long-names.ts";
import { extensionOf, folderOf, inFolder, nameOf, resolvePath, withoutExtension } from "../core/paths.ts";
import { error, type Problem } from "../core/problem.ts";
import { slugify, titleOfName } from "../core/text.ts";
import type { DataMap } from "../core/yaml.ts";
import { dateInPath, withoutDatePrefix } from "../parse/prose/dates.ts";
import type { Document } from "../parse/prose/document.ts";
import { jekyllCategories } from "../parse/prose/jekyll.ts";
import { introRank } from "../parse/roles.ts";
import type { Settings } from "../settings/schema.ts";
import type { Page } from "./types.ts";

export function titleOf(document: Document | undefined): string | undefined {
  return document?.title ?? document?.outline.heading?.text;
}

/** The page's own metadata, without its settings. */
export function frontMatterOf({ title, description, layer, date, updated, tags, image, extra }: Document): DataMap {
  const dates = { date: date?.day, updated: updated?.day };
  return {
    ...extra,
    title,
    description,
    author: layer.author,
    ...dates,
    tags: tags.length > 0 ? tags : undefined,
    image,
  };
}

export function descriptionOf(document: Document | undefined): string | undefined {
  return document?.description ?? document?.outline.summary;
}

/** The name without extension and date prefix. A post that is a folder's `index.md` takes the folder's name. */
function stemOf(path: string): string {
  const stem = withoutExtension(nameOf(path));
  return withoutDatePrefix(stem === "index" ? nameOf(folderOf(path)) || stem : stem);
}

/** Like `stemOf`, but also strips the month and day in `2010/11_23_trip.md`, which `:slug` keeps. */
function bareStemOf(path: string): string {
  return dateInPath(path) ? stemOf(path).replace(/^(?:\d{4}_)?\d\d_\d\d[-_ ](?=.)/, "") : stemOf(path);
}

/** For a page with neither a title nor a heading. */
function defaultTitle(path: string, { page, tidyTitles }: Settings): string {
  if (typeof page?.["title"] === "string") return page["title"];
  return tidyTitles ? titleOfName(bareStemOf(path)) : bareStemOf(path);
}

/** The nearest folder's name as a tag, skipping folders such as `2024` and `_posts`. */
function folderTagOf(path: string): string[] {
  const folder = introRank(path) === undefined ? folderOf(path) : folderOf(folderOf(path));
  return folder
    .split("/")
    .filter((name) => !/^(?:[\d-]*|_?posts)$/i.test(name))
    .slice(-1);
}

/** Where the page for a file or folder goes: with `slugs`, `My Notes/To do` becomes `my-notes/to-do`. */
export function addressFor(path: string, { slugs }: Settings): string {
  return slugs ? path.replace(/[^/]+/g, (name) => slugify(name.normalize()) || name) : path;
}

export function pageOf(document: Document, settings: Settings): Page {
  const { path, updated, order, tags } = document;
  const output = `${addressFor(withoutExtension(path), settings)}.html`;
  return {
    path,
    output,
    title: titleOf(document) ?? defaultTitle(path, settings),
    description: descriptionOf(document) ?? "",
    date: document.date ?? dateInPath(path),
    listed: settings.index && output !== "404.html",
    category: folderOf(path),
    document,
    settings,
    updated,
    order,
    tags: settings.folderTags ? distinct([...tags, ...folderTagOf(path)]) : tags,
  };
}

/** Whether a `permalink` applies to the page. One set for a folder applies only to posts. */
export function isPlaced({ settings, date, document }: Page): boolean {
  return settings.permalink !== undefined && (date !== undefined || document.layer.permalink !== undefined);
}

export function withPermalink(page: Page, problems: Problem[]): Page {
  const pattern = page.settings.permalink;
  if (pattern === undefined || !isPlaced(page)) return page;
  const [year, month, day] = page.date?.day.split("-") ?? [];
  const stem = stemOf(page.path);
  const parts = new Map(
    Object.entries({
      year,
      month,
      day,
      slug: page.document.slug ?? stem,
      name: slugify(page.document.slug ?? bareStemOf(page.path)) || stem,
      categories: jekyllCategories(page.path, page.document.extra),
      title: slugify(page.title) || stem,
      category: addressFor(page.category, page.settings),
    }),
  );
  const unknown = [...pattern.matchAll(/:([a-z]+)/gi)].find(([, name = ""]) => parts.get(name) === undefined);
  const filled = pattern.replace(/:([a-z]+)/gi, (_, name: string) => parts.get(name) ?? "");
  const path = resolvePath("", filled);
  if (unknown || path === undefined || /\\|(?:^|\/)\./.test(path)) {
    const cause = unknown
      ? `has no value for ${unknown[0]}; use :slug, :name, :title, :category and :categories, and in posts :year, :month and :day`
      : `gives ${filled}, which is hidden or outside the site; correct it`;
    problems.push(error("permalink", page.path, undefined, `the permalink "${pattern}" ${cause}`));
    return page;
  }
  const isFile = !filled.endsWith("/") && extensionOf(path).startsWith("htm");
  const output = isFile ? path : inFolder(path, "index.html");
  return { ...page, output: filled === pattern ? output : withFittingNames(output) };
}
