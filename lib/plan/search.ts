// The search page and its data. The data is a classic script, as browsers refuse `fetch` on file://.

import { distinct } from "../core/collections.ts";
import { OWN_FOLDER } from "../core/names.ts";
import { encodePath, lineageOf, nameOf } from "../core/paths.ts";
import { shorten, slugify, splitList } from "../core/text.ts";
import { trailOf } from "../model/categories.ts";
import { tagKey } from "../model/tags.ts";
import type { Item, Page, Resource } from "../model/types.ts";
import type { Document } from "../parse/document.ts";
import { fieldsNamed } from "../parse/header/field.ts";
import { withoutComments } from "../parse/outline.ts";
import type { Context } from "./context.ts";
import { planSitePage } from "./lists.ts";
import type { Output } from "./types.ts";

const TEXT_PER_ITEM = 50_000;

/** One filter. `key` is its name in the URL. */
type Facet = {
  key: string;
  label: string | undefined;
  names?: Record<string, string>;
  of(item: Page | Resource): string[];
};

function searchableText(document: Document | undefined): string {
  return withoutComments(document?.body.slice(0, TEXT_PER_ITEM) ?? "").replace(
    /\]\([^)\n]*\)|<\/?[a-z][^<>\n]*>/g,
    " ",
  );
}

function facetsOf({ site, strings }: Context): Facet[] {
  const words = strings(site.settings);
  const ofResource =
    (values: (resource: Resource) => string[]): Facet["of"] =>
    (item) =>
      "fields" in item ? values(item) : [];
  const builtIn: Facet[] = [
    { key: "os", label: words["os"], of: ofResource((resource) => resource.os) },
    {
      key: "category",
      label: words["category"],
      names: Object.fromEntries([...site.categories.keys()].map((path) => [path, trailOf(site.categories, path)])),
      of: (item) => lineageOf(item.category).slice(1),
    },
    { key: "language", label: words["language"], of: ofResource((resource) => resource.languages) },
    {
      key: "license",
      label: words["license"],
      names: { unknown: words["unknown"] ?? "" },
      of: ofResource(({ license }) => [license.id ?? "unknown"]),
    },
    {
      key: "tag",
      label: words["tags"],
      of: (item) => distinct(item.tags.map((tag) => site.tags.get(tagKey(tag))?.name ?? tag)),
    },
    { key: "requires", label: words["requires"], of: ofResource(({ requires }) => requires.map(({ name }) => name)) },
  ];
  const own = site.settings.facets.map((name): Facet => {
    const key = slugify(name);
    const written = (item: Page | Resource): unknown[] =>
      "fields" in item
        ? fieldsNamed(item.fields, name).map((field) => field.value)
        : Object.entries({ ...item.document.extra, author: item.settings.author }).flatMap(([each, value]) =>
            slugify(each) === key ? [value].flat(1) : [],
          );
    return {
      key: key === "q" || builtIn.some((facet) => facet.key === key) ? `field-${key}` : key,
      label: name,
      of: (item) => distinct(written(item).flatMap((value) => (typeof value === "string" ? splitList(value) : []))),
    };
  });
  return [...builtIn, ...own];
}

export function planSearch(context: Context): Output[] {
  const { site } = context;
  const facets = facetsOf(context);
  const row = (item: Item, text: string, values: string[][]): unknown[] => [
    item.title,
    encodePath(item.output),
    shorten(item.description, 240),
    item.path,
    text,
    values,
  ];
  const valuesOf = (item: Page | Resource): string[][] => facets.map((facet) => facet.of(item));
  const resourceText = (resource: Resource): string =>
    [
      resource.description.length > 240 ? resource.description : "",
      ...resource.fields.map((field) => field.value).filter((value) => value !== resource.description),
      ...(resource.multiFile ? resource.files.map((file) => nameOf(file.path)) : []),
      searchableText(resource.readme),
    ]
      .join(" ")
      .trim();
  const items = [
    ...site.resources.map((resource) => row(resource, resourceText(resource), valuesOf(resource))),
    ...site.pages
      .filter((page) => page.listed)
      .map((page) => row(page, `${page.tags.join(" ")} ${searchableText(page.document)}`, valuesOf(page))),
    ...[...site.categories.values()]
      .filter((each) => each.settings.index)
      .map((category) => row(category, searchableText(category.intro), [])),
  ];
  const data = JSON.stringify({ facets: facets.map(({ key, label, names }) => ({ key, label, names })), items });
  return [
    planSitePage(context, {
      path: context.generated.search,
      kind: "search",
      template: "search.html",
      own: () => ({ noindex: true }),
    }),
    { kind: "text", path: `${OWN_FOLDER}/search-data.js`, source: "", text: `window.codeshelfSearchData = ${data};\n` },
  ];
}
