// The order of lists.

import { ownValue } from "../core/collections.ts";
import { nameOf } from "../core/paths.ts";
import { compareText, sortKey } from "../core/text.ts";
import { fieldsNamed } from "../parse/header/field.ts";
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

/** A key with a leading `-` sorts downwards. Items without the value come last either way. */
export function sortBy<Each extends Sortable>(items: Each[], keys: string[]): Each[] {
  const order = [...keys, "title"].map((key) => ({ key: key.replace(/^-/, ""), sign: key.startsWith("-") ? -1 : 1 }));
  const rows = items.map((item) => ({ item, values: order.map(({ key }) => valueOf(item, key)) }));
  rows.sort((a, b) => {
    for (const [at, { sign }] of order.entries()) {
      const [x, y] = [a.values[at], b.values[at]];
      if (x === y) continue;
      return x === undefined ? 1 : y === undefined ? -1 : x < y ? -sign : sign;
    }
    return compareText(a.item.path, b.item.path);
  });
  return rows.map(({ item }) => item);
}

export function newestFirst<Each extends Sortable>(items: Each[]): Each[] {
  return sortBy(items, ["-date"]);
}

/** By default the undated pages come first, by `order`, and then the posts. */
export function sortPages(pages: Page[], sort: string | undefined): Page[] {
  if (sort !== undefined) return sortBy(pages, [sort]);
  return [
    ...sortBy(
      pages.filter((page) => !page.date),
      ["order"],
    ),
    ...newestFirst(pages.filter((page) => page.date)),
  ];
}
