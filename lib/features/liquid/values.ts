// The values that Liquid pages and templates can read. They all come from the model, which holds no drafts.

import { isRecord, lazily, mapValues, memoize } from "../../core/collections.ts";
import { encodePath, folderOf, nameOf, withFinalSlash } from "../../core/paths.ts";
import type { Data, DataMap } from "../../core/yaml.ts";
import { commitsOf } from "../../model/commits.ts";
import { categoryAt } from "../../model/lookups.ts";
import type { Category, Item, Page, Resource, Site } from "../../model/types.ts";
import type { Document } from "../../parse/prose/document.ts";
import { writtenAuthor, writtenVersion } from "../../model/facts/credits.ts";
import { dateText, monthsIn, stringsFor } from "../../plan/strings.ts";
import type { SiteInput } from "../../plan/mod.ts";
import { descendantsOf, trailOf } from "../../model/categories.ts";
import { normalKey } from "../../parse/code/header/keys.ts";

/** Relative links start at `folder`. */
export type Values = { scope: object; months: string[]; folder: string };

export type SiteValues = {
  /** Undefined for a document that is not published. */
  ofPage(path: string): Values | undefined;
  /** For the file at `path`, which lists `category`: all its resources, or the `chosen` ones. */
  ofFile(path: string, category: Category, chosen?: Resource[]): Values;
};

/**
 * Our YAML reads numbers as strings. Those that print the same as numbers are converted, so that they sort and add up.
 */
function withNumbers(value: Data): Data {
  if (typeof value === "string") return /^-?\d/.test(value) && String(Number(value)) === value ? Number(value) : value;
  if (Array.isArray(value)) return value.map(withNumbers);
  return isRecord(value) ? mapValues(value as DataMap, withNumbers) : value;
}

/** The page's own front matter, for `{{ title }}` beside `{{ page.title }}`. */
function bareValues(document: Document, values: DataMap): DataMap {
  const { title, description, date, updated, image, slug, order, tags, layer, extra } = document;
  const known = { title, description, date, updated, image, slug, order, tags: tags[0], author: layer.author };
  const stated = Object.entries(known).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, values[key]] as const],
  );
  return { ...(withNumbers(extra) as DataMap), ...Object.fromEntries(stated) };
}

/** A list that can also be indexed by path, as in `pages["a.md"]`. */
function withPaths(list: DataMap[], byPath: [string, DataMap][]): DataMap[] {
  const free = byPath.filter(([path]) => !/^(?:\d+|length|size|first|last)$/.test(path) && !(path in list));
  for (const [path, value] of free) Object.defineProperty(list, path, { value, configurable: true });
  return list;
}

/** By key as written, and also in lower case without a tool's prefix: `title` finds `@raycast.Title`. */
function fieldsOf({ fields }: Resource): DataMap {
  const written = Object.fromEntries(fields.toReversed().map(({ key, value }) => [key, value]));
  for (const { key, value } of fields)
    if (!Object.hasOwn(written, normalKey(key))) Object.defineProperty(written, normalKey(key), { value });
  return written;
}

/** Adds non-enumerable getters, so that only a template that names such a value pays for computing it. */
function withLazyValues(values: DataMap, lazy: Record<string, () => Data> = {}): DataMap {
  for (const [name, get] of Object.entries(lazy)) Object.defineProperty(values, name, { get: lazily(get) });
  return values;
}

export function valuesOf(
  site: Site,
  { theme, past }: SiteInput,
  lazyValuesOf?: (resource: Resource) => Record<string, () => Data>,
): SiteValues {
  const url = withFinalSlash(site.settings.url);
  const strings = memoize((settings: Item["settings"]) => stringsFor(theme, settings));

  // A missing value is null. A misspelt name is undefined, which gets a warning.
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
  const ofResource = memoize((resource: Resource): DataMap =>
    withLazyValues(
      {
        ...basics(resource, resource.readme),
        category: resource.category,
        author: writtenAuthor(resource) ?? null,
        authors: resource.authors,
        version: writtenVersion(resource) ?? null,
        tags: resource.tags,
        os: resource.os,
        language: resource.languages.join(", "),
        license: resource.license.id ?? null,
        requires: resource.requires.map(({ name }) => name),
        deprecated: resource.deprecated ?? null,
        updatedTime: resource.updated?.timestamp ?? null,
        commits: commitsOf(resource, past).map(({ position, ...commit }) => ({ version: null, from: null, ...commit })),
        fields: fieldsOf(resource),
      },
      lazyValuesOf?.(resource),
    ),
  );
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

  function valuesAt(path: string, category: Category, settings: Item["settings"], own: DataMap): Values {
    return {
      scope: { ...own, ...everywhere, variables: withNumbers(settings.variables), folder: ofCategory(category) },
      months: monthsIn(strings(settings)),
      folder: folderOf(path),
    };
  }

  function groupsIn(top: Category, chosen: Set<Resource> | undefined): DataMap[] {
    return descendantsOf(top).flatMap((category) => {
      const own = category.resources.filter((resource) => chosen?.has(resource) ?? true).map(ofResource);
      return own.length === 0
        ? []
        : { ...ofIntro(category), trail: trailOf(site.categories, category.path), resources: own };
    });
  }

  return {
    ofPage(path) {
      const { document, category = "", values } = byPath.get(path) ?? {};
      if (!document) return undefined;
      return valuesAt(path, categoryAt(site, category), site.cascade.at(folderOf(path), document.layer), {
        ...bareValues(document, values ?? {}),
        page: values,
      });
    },
    ofFile: (path, category, chosen) =>
      valuesAt(path, category, category.settings, {
        page: ofIntro(category),
        groups: groupsIn(category, chosen && new Set(chosen)),
        strings: strings(category.settings),
      }),
  };
}
