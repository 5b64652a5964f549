// Named ways through the site, each with its own previous and next.

import { groupBy } from "../core/collections.ts";
import { resolvePath } from "../core/paths.ts";
import { warning } from "../core/problem.ts";
import { suggest } from "../core/text.ts";
import type { DataMap } from "../core/yaml.ts";
import { allCategories, allResources } from "../model/lookups.ts";
import type { Item } from "../model/types.ts";
import type { Context, View } from "./context.ts";
import { itemLink } from "./list-items.ts";

type Stop = { name: string; items: Item[]; at: number };

function itemsOf(context: Context, name: string, paths: string[], byOutput: Map<string, Item>): Item[] {
  const { targets, problems } = context;
  const items = paths.flatMap((written) => {
    const path = resolvePath("", written.replaceAll("\\", "/")) ?? written;
    const spelt = [path, path.normalize(), path.normalize("NFD")].find((each) => targets.pages.has(each));
    const item = spelt === undefined ? undefined : byOutput.get(targets.pages.get(spelt) ?? "");
    if (item || context.site.withheld.has(path)) return item ?? [];
    const advice = suggest(path, [...targets.pages.keys()], "correct it in codeshelf.yaml");
    const message = `the reading order "${name}" names ${written}, which has no page; ${advice}`;
    problems.push(warning("broken-link", "", undefined, message));
    return [];
  });
  return [...new Set(items)];
}

/** By output path. The first call must come while the site is planned, as it reports what is missing. */
export function stopsOf(context: Context): Map<string, Stop[]> {
  const { site, shared } = context;
  return shared(site, "reading orders", () => {
    const orders = Object.entries(site.settings.readingOrders ?? {});
    if (orders.length === 0) return new Map();
    const resources = site.sourcePages ? allResources(site) : [];
    const all = [...site.pages, ...allCategories(site), ...resources];
    const byOutput = new Map<string, Item>(all.map((item) => [item.output, item]));
    const stops = orders.flatMap(([name, paths]) =>
      itemsOf(context, name, paths, byOutput).map((_, at, items) => ({ name, items, at })),
    );
    return groupBy(stops, ({ items, at }) => items[at]?.output ?? "");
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
