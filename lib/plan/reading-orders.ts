// The `readingOrders` setting: named sequences of pages, each with its own previous and next links.

import { groupBy } from "../core/collections.ts";
import { resolvePath } from "../core/paths.ts";
import { type Problem, warning } from "../core/problem.ts";
import { suggest } from "../core/text.ts";
import type { DataMap } from "../core/yaml.ts";
import { allCategories, resourcesWithPages } from "../model/lookups.ts";
import type { Item } from "../model/types.ts";
import type { Context, View } from "./context.ts";
import { itemLink } from "./list-items.ts";
import { combined, type Planned } from "./planned.ts";

type Stop = { name: string; items: Item[]; at: number };

function orderOf(
  { site, targets }: Context,
  name: string,
  paths: string[],
  byOutput: Map<string, Item>,
): { stops: Stop[]; problems: Problem[] } {
  const problems: Problem[] = [];
  const items = paths.flatMap((written) => {
    const path = resolvePath("", written.replaceAll("\\", "/")) ?? written;
    const spelt = [path, path.normalize(), path.normalize("NFD")].find((each) => targets.pages.has(each));
    const item = spelt === undefined ? undefined : byOutput.get(targets.pages.get(spelt) ?? "");
    if (item || site.withheld.has(path)) return item ?? [];
    const advice = suggest(path, [...targets.pages.keys()], "correct it in codeshelf.yaml");
    const message = `the reading order "${name}" names ${written}, which has no page; ${advice}`;
    problems.push(warning("broken-link", "", undefined, message));
    return [];
  });
  return { stops: [...new Set(items)].map((_, at, items) => ({ name, items, at })), problems };
}

/** `stops` is by output path. */
export function planReadingOrders(context: Context): Planned & { stops: Map<string, Stop[]> } {
  const { site, shared } = context;
  return shared(site, "reading orders", () => {
    const orders = Object.entries(site.settings.readingOrders ?? {});
    if (orders.length === 0) return { stops: new Map() };
    const resources = resourcesWithPages(site);
    const all = [...site.pages, ...allCategories(site), ...resources];
    const byOutput = new Map<string, Item>(all.map((item) => [item.output, item]));
    const found = orders.map(([name, paths]) => orderOf(context, name, paths, byOutput));
    const stops = found.flatMap((order) => order.stops);
    return { ...combined(found), stops: groupBy(stops, ({ items, at }) => items[at]?.output ?? "") };
  });
}

/** The first order also gives `previous` and `next`, so that a template which knows only those follows it. */
export function readingOrderVariables(stops: Stop[], view: View): DataMap {
  const readingOrders = stops.map(({ name, items, at }) => {
    const [previous, next] = [items[at - 1], items[at + 1]].map((item) => item && itemLink(item, view));
    return { name, number: at + 1, count: items.length, previous, next };
  });
  return { readingOrders, previous: readingOrders[0]?.previous, next: readingOrders[0]?.next };
}
