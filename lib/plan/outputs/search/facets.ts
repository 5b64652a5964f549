// The search page's filters.

import { distinct, ownValue, remember } from "../../../core/collections.ts";
import { lineageOf } from "../../../core/paths.ts";
import { slugify, splitList } from "../../../core/text.ts";
import { trailOf } from "../../../model/categories.ts";
import { tagKey } from "../../../model/tags.ts";
import type { Page, Resource, Site } from "../../../model/types.ts";
import { fieldsNamed } from "../../../parse/code/header/field.ts";
import type { Context } from "../../context.ts";
import { bulkFoldersOf } from "../../plumbing.ts";
import type { Found } from "./items.ts";

/** `key` is its name in the URL. */
type Facet = {
  key: string;
  label: string | undefined;
  names?: Record<string, string>;
  of(item: Page | Resource): string[];
};

const UNSTATED = "unstated";

/** Only short values become filter choices, since a field may hold a sentence instead of a list. */
const isName = (text: string): boolean => text.length <= 50 && text.split(/\s+/).length <= 5;

/** Each category's trail, without leading folders such as `src / main` that nearly every trail would start with. */
function categoryNames({ root, categories }: Site): Record<string, string> {
  const bulk = bulkFoldersOf(root).at(-1)?.path;
  const start = bulk === undefined ? "" : `${trailOf(categories, bulk)} / `;
  const nameOf = (path: string): string =>
    trailOf(categories, path).slice(path.startsWith(`${bulk}/`) ? start.length : 0);
  return Object.fromEntries([...categories.keys()].map((path) => [path, nameOf(path)]));
}

function facetsOf({ site, strings }: Context): Facet[] {
  const words = strings(site.settings);
  const namesSystems = site.resources.some(({ os }) => os.length > 0);
  const ofResource =
    (values: (resource: Resource) => string[]): Facet["of"] =>
    (item) =>
      "fields" in item ? values(item) : [];
  const builtIn: Facet[] = [
    {
      key: "os",
      label: words["os"],
      names: { [UNSTATED]: words["notStated"] ?? "" },
      of: ofResource(({ os }) => (os.length === 0 && namesSystems ? [UNSTATED] : os)),
    },
    {
      key: "category",
      label: words["category"],
      names: categoryNames(site),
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
    {
      key: "requires",
      label: words["needs"],
      of: ofResource(({ requires }) => requires.map(({ name }) => name).filter(isName)),
    },
    {
      key: "author",
      label: words["author"],
      of: (item) => ("fields" in item ? item.authors.map(({ name }) => name) : splitList(item.settings.author ?? "")),
    },
  ];
  const own = site.settings.facets
    .filter((name) => slugify(name) !== "author")
    .map((name): Facet => {
      const key = slugify(name);
      const written = (item: Page | Resource): unknown[] =>
        "fields" in item
          ? fieldsNamed(item.fields, name).map((field) => field.value)
          : Object.entries(item.document.extra).flatMap(([each, value]) =>
              slugify(each) === key ? [value].flat(1) : [],
            );
      return {
        key: key === "q" || builtIn.some((facet) => facet.key === key) ? `field-${key}` : key,
        label: name,
        of: (item) =>
          distinct(written(item).flatMap((value) => (typeof value === "string" ? splitList(value) : []))).filter(
            isName,
          ),
      };
    });
  return [...builtIn, ...own];
}

/**
 * Many items have the same values, so each stores an index into the distinct sets. assets/globals.d.ts has the type.
 */
export function facetTables(context: Context, items: Found[]): unknown[] {
  return facetsOf(context).map(({ key, label, names, of }) => {
    const [values, sets] = [new Map<string, number>(), new Map<string, number>()];
    const setOfItem = items.map((item) => {
      const set = ("intro" in item ? [] : of(item)).map((value) => remember(values, value, () => values.size));
      return remember(sets, JSON.stringify(distinct(set)), () => sets.size);
    });
    return {
      key,
      label,
      values: [...values.keys()],
      names: names && [...values.keys()].map((value) => ownValue(names, value) ?? ""),
      sets: [...sets.keys()].map((set): unknown => JSON.parse(set)),
      setOfItem,
    };
  });
}
