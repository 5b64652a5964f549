// How a resource, a page and a category appear in lists.

import { distinct } from "../core/collections.ts";
import { hashOf } from "../core/hash.ts";
import { encodePath, isWebUrl, nameOf } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import { tagKey } from "../model/tags.ts";
import type { Category, Item, Page, Resource } from "../model/types.ts";
import { type Field, fieldsMeaning, labelOf, meaningOf } from "../parse/header/field.ts";
import type { Context, View } from "./context.ts";
import { countText, dateText } from "./strings.ts";

const FIELDS_IN_SIGHT = 4;

/** An id that no heading can have, since GitHub's anchors hold no dot. */
export function anchorFor(prefix: string, name: string): string {
  const safe = name.replace(/[^\w.-]+/g, "-");
  return `${prefix}.${safe === name ? name : `${safe}-${hashOf(name).slice(0, 4)}`}`;
}

export function tagLinks({ site, generated }: Context, names: string[], { link }: View): DataMap[] {
  return distinct(names.map((name) => site.tags.get(tagKey(name)) ?? name)).map((tag) =>
    typeof tag === "string" ? { name: tag } : { name: tag.name, link: link.to(`${generated.tags}/${tag.slug}.html`) },
  );
}

export function dateVariables({ date, updated }: Item, { strings }: View): DataMap {
  return {
    date: date?.day,
    dateText: dateText(strings, date),
    updated: updated?.day,
    updatedText: dateText(strings, updated),
  };
}

function basics(context: Context, item: Item, { link }: View): DataMap {
  const { path, title, description, output } = item;
  return { path, title, description, link: link.to(output), url: (context.url ?? "") + encodePath(output) };
}

/** A short card folds most fields away. The resource's own page has a full one. */
type CardForm = "short" | "full" | "page";

/** Whether it is said already: as the title, description, tags or badges, or as the page's links. */
function isShownElsewhere({ key, value }: Field, resource: Resource, form: CardForm): boolean {
  const meaning = meaningOf(key);
  if (meaning === "requires") return form === "page" && resource.requires.length > 0;
  if (meaning === "os") return value.split(", ").sort().join() === resource.os.toSorted().join();
  return (
    meaning === "tags" ||
    (meaning === "title" && value === resource.title) ||
    (meaning === "description" && value === resource.description)
  );
}

export function cardOf(context: Context, resource: Resource, view: View, form: CardForm = "short"): DataMap {
  const { site } = context;
  const inSight = form === "short" ? FIELDS_IN_SIGHT : Infinity;
  const fields = resource.fields
    .filter((field) => field.value !== "" && !isShownElsewhere(field, resource, form))
    .map(({ key, value }) => ({
      key: labelOf(key),
      value,
      link: isWebUrl(value) ? value : undefined,
      verbatim: /(?<!\n)\n(?!\n)|^\s/.test(value),
    }));
  // Where nobody names a system, three badges on every card would claim what nobody said.
  const namesSystems = context.shared(site, "names systems", () =>
    site.resources.some((each) => each.suffix ?? fieldsMeaning(each.fields, "os")[0]),
  );
  const first = (meaning: "author" | "version" | "os"): string | undefined =>
    fieldsMeaning(resource.fields, meaning)[0]?.value;
  const listsFiles = resource.multiFile && !site.sourcePages;
  return Object.assign(basics(context, resource, view), dateVariables(resource, view), {
    name: nameOf(resource.path),
    anchor: anchorFor("card", view.link.key === resource.category ? nameOf(resource.path) : resource.path),
    os: namesSystems ? resource.os : [],
    osText: first("os"),
    language: resource.languages.join(", "),
    license: resource.license.id,
    holders: form === "short" ? undefined : resource.license.holders,
    author: first("author"),
    version: first("version"),
    tags: tagLinks(context, resource.tags, view),
    fields: fields.slice(0, inSight),
    moreFields: fields.slice(inSight),
    fileCount: resource.multiFile ? countText(view.strings, "file", resource.files.length) : undefined,
    files: listsFiles
      ? resource.files.map(({ path }) => ({ name: path.slice(resource.path.length + 1), link: view.link.to(path) }))
      : undefined,
  });
}

export function pageSummary(context: Context, page: Page, view: View): DataMap {
  return Object.assign(basics(context, page, view), dateVariables(page, view), {
    author: page.settings.author,
    tags: tagLinks(context, page.tags, view),
    draft: page.settings.draft,
    meta: page.document.extra,
  });
}

export function categorySummary(context: Context, category: Category, view: View): DataMap {
  const { resourceCount, pageCount } = category;
  const counts = [
    resourceCount > 0 && countText(view.strings, "resource", resourceCount),
    pageCount > 0 && countText(view.strings, "page", pageCount),
  ];
  return { ...basics(context, category, view), resourceCount, pageCount, countText: counts.filter(Boolean).join(", ") };
}
