// What a page with `expand` can read. It all comes from the model, which holds no draft.

import { isRecord, mapValues, memoize } from "../../core/collections.ts";
import { encodePath, folderOf, nameOf, withFinalSlash } from "../../core/paths.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import { categoryAt } from "../../model/lookups.ts";
import type { Category, Item, Page, Resource, Site } from "../../model/types.ts";
import type { Document } from "../../parse/prose/document.ts";
import { writtenAuthor, writtenVersion } from "../../model/facts/credits.ts";
import { dateText, monthsIn, stringsFor } from "../../plan/strings.ts";
import type { Theme } from "../../plan/types.ts";

export type Values = { scope: object; months: string[] };

/** Our YAML leaves numbers as text. Those that would print the same become numbers, and so sort and add up. */
function withNumbers(value: Data): Data {
  if (typeof value === "string") return /^-?\d/.test(value) && String(Number(value)) === value ? Number(value) : value;
  if (Array.isArray(value)) return value.map(withNumbers);
  return isRecord(value) ? mapValues(value as DataMap, withNumbers) : value;
}

/** A list to loop over, in which a path also finds its item. */
function withPaths(list: DataMap[], byPath: [string, DataMap][]): DataMap[] {
  const free = byPath.filter(([path]) => !/^(?:\d+|length|size|first|last)$/.test(path) && !(path in list));
  for (const [path, value] of free) Object.defineProperty(list, path, { value, configurable: true });
  return list;
}

/** Gives the values for the document at a path, or nothing for one that is not published. */
export function valuesOf(site: Site, theme: Theme): (path: string) => Values | undefined {
  const url = withFinalSlash(site.settings.url);
  const strings = memoize((settings: Item["settings"]) => stringsFor(theme, settings));

  // What a page lacks is null, where a misspelt name is undefined and gets a warning.
  const basics = (item: Item, document: Document | undefined): DataMap => ({
    ...(withNumbers(document?.extra ?? {}) as DataMap),
    path: item.path,
    name: nameOf(item.path),
    folder: folderOf(item.path),
    title: item.title,
    description: item.description,
    link: `/${encodePath(item.path) || item.output}`,
    url: (url ?? "/") + encodePath(item.output),
    date: item.date?.day ?? null,
    dateText: dateText(strings(item.settings), item.date) ?? null,
    updated: item.updated?.day ?? null,
    updatedText: dateText(strings(item.settings), item.updated) ?? null,
    order: item.order ?? null,
    author: item.settings.author ?? null,
    tags: document?.tags ?? [],
    image: document?.image ?? null,
    slug: document?.slug ?? null,
    variables: withNumbers(item.settings.variables),
  });
  const ofPage = memoize((page: Page): DataMap => ({ category: page.category, ...basics(page, page.document) }));
  const ofResource = memoize((resource: Resource): DataMap => ({
    ...basics(resource, resource.readme),
    category: resource.category,
    author: writtenAuthor(resource) ?? null,
    authors: resource.authors,
    version: writtenVersion(resource) ?? null,
    tags: resource.tags,
    os: resource.os,
    language: resource.languages.join(", "),
    license: resource.license.id ?? null,
    fields: Object.fromEntries(resource.fields.toReversed().map(({ key, value }) => [key, value])),
  }));
  const ofIntro = memoize((category: Category): DataMap => {
    return { ...basics(category, category.intro), folder: category.path };
  });
  const ofCategory: (category: Category) => DataMap = memoize((category) => ({
    ...ofIntro(category),
    pages: category.pages.map(ofPage),
    resources: category.resources.map(ofResource),
    categories: category.children.map(ofCategory),
  }));

  type Written = { document: Document | undefined; item: Item; category: string; values: DataMap };
  const categories = [...site.categories.values()];
  const written: Written[] = [
    ...site.pages.map((item) => ({ item, document: item.document, category: item.category, values: ofPage(item) })),
    ...categories.map((item) => ({ item, document: item.intro, category: item.path, values: ofIntro(item) })),
    ...site.resources.map((item) => ({
      item,
      document: item.readme,
      category: item.category,
      values: ofResource(item),
    })),
  ];
  const byPath = new Map(written.flatMap((each) => (each.document ? [[each.document.path, each]] : [])));
  const pages = withPaths(
    categories.flatMap((category) => category.pages.map(ofPage)),
    [...byPath].map(([path, { values }]) => [path, values]),
  );
  const resources = withPaths(
    categories.flatMap((category) => category.resources.map(ofResource)),
    site.resources.map((resource) => [resource.path, ofResource(resource)]),
  );
  const everywhere = {
    pages,
    resources,
    categories: withPaths(
      categories.slice(1).map(ofCategory),
      categories.map((category) => [category.path, ofCategory(category)]),
    ),
    site: {
      title: site.title,
      description: site.root.description,
      link: `/${site.root.output}`,
      url: url ?? null,
      repository: site.settings.repository ?? null,
      language: site.settings.language,
      author: site.settings.author ?? null,
      variables: withNumbers(site.settings.variables),
      posts: site.posts.map(ofPage),
      tags: [...site.tags.values()].map(({ name }) => name),
    },
  };

  return (path) => {
    const { document, category = "", values } = byPath.get(path) ?? {};
    if (!document) return undefined;
    const settings = site.cascade.at(folderOf(path), document.layer);
    const own = { page: values, variables: withNumbers(settings.variables) };
    return {
      scope: { ...everywhere, ...own, folder: ofCategory(categoryAt(site, category)) },
      months: monthsIn(strings(settings)),
    };
  };
}
