// The order of lists.

import { ownValue } from "../core/collections.ts";
import { nameOf } from "../core/paths.ts";
import { compareText, sortKey } from "../core/text.ts";
import { fieldsNamed } from "../parse/code/header/field.ts";
import type { Item, Page, Resource } from "./types.ts";

type Sortable = Item & Partial<Pick<Page, "document"> & Pick<Resource, "fields">>;
type Value = string | number | undefined;

function valueOf(item: Sortable, key: string): Value {
  if (key === "name") return sortKey(nameOf(item.path));
  if (key === "title") return sortKey(item.title);
  if (key === "order") return item.order;
  if (key === "date") return item.date?.milliseconds;
  if (key === "updated") return (item.updated ?? item.date)?.milliseconds;
  const own = key === "author" ? item.settings.author : ownValue(item.document?.extra ?? {}, key);
  const value = fieldsNamed(item.fields ?? [], key)[0]?.value ?? own;
  return (typeof value === "string" && value) || typeof value === "number" ? sortKey(String(value)) : undefined;
}

function compareValues(a: Value, b: Value, sign: number): number {
  return a === b ? 0 : a === undefined ? 1 : b === undefined ? -1 : a < b ? -sign : sign;
}

/**
 * A key with a leading `-` sorts in descending order. Items without the value come last either way, and the title
 * breaks ties.
 */
export function sortBy<Each extends Sortable>(items: Each[], order = "title"): Each[] {
  const [key, sign] = order.startsWith("-") ? [order.slice(1), -1] : [order, 1];
  type Row = { item: Each; value: Value; title?: Value };
  const titleOf = (row: Row): Value => (row.title ??= valueOf(row.item, "title"));
  return items
    .map((item): Row => ({ item, value: valueOf(item, key) }))
    .sort(
      (a, b) =>
        compareValues(a.value, b.value, sign) ||
        compareValues(titleOf(a), titleOf(b), 1) ||
        compareText(a.item.path, b.item.path),
    )
    .map((row) => row.item);
}

export function newestFirst<Each extends Sortable>(items: Each[]): Each[] {
  return sortBy(items, "-date");
}

/** By default the undated pages come first, by `order`, and then the posts. */
export function sortPages(pages: Page[], sort: string | undefined): Page[] {
  if (sort !== undefined) return sortBy(pages, sort);
  const undated = pages.filter((page) => !page.date);
  return [...sortBy(undated, "order"), ...newestFirst(pages.filter((page) => page.date))];
}
