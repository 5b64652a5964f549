// A resource's card, in a list and on its own page.

import { hashOf } from "../core/hash.ts";
import { isWebUrl, nameOf } from "../core/paths.ts";
import type { DataMap } from "../core/yaml.ts";
import type { Resource } from "../model/types.ts";
import { descriptionIn } from "../parse/description/fields.ts";
import { type Field, fieldsMeaning, labelOf, meaningOf } from "../parse/header/field.ts";
import type { Context, View } from "./context.ts";
import { basics, dateVariables, tagLinks } from "./list-items.ts";
import { countText } from "./strings.ts";

const FIELDS_IN_SIGHT = 4;

/** An id that no heading can have, since GitHub's anchors hold no dot. */
export function anchorFor(prefix: string, name: string): string {
  const safe = name.replace(/[^\w.-]+/g, "-");
  return `${prefix}.${safe === name ? name : `${safe}-${hashOf(name).slice(0, 4)}`}`;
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
    (meaning === "description" && descriptionIn(value) === resource.description)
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
