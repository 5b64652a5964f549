// The overview at the top of a page with code: the counts, and whether the README is short enough to come first.

import { groupBy } from "../core/collections.ts";
import { compareText } from "../core/text.ts";
import type { DataMap } from "../core/yaml.ts";
import { cardOf } from "./cards/card.ts";
import type { Context, View } from "./context.ts";
import { categorySummary } from "./list-items.ts";
import { bulkFoldersOf, listsOf } from "./plumbing.ts";
import { countText } from "./strings.ts";

const NAMED_LANGUAGES = 6;
const PREVIEWED_CARDS = 12;
const PREVIEWED_TILES = 48;

/** Whether a text is sure to take only a few lines: an image, a table or a template may be of any height. */
export function isBrief(markdown: string): boolean {
  if (markdown.length > 2000) return false;
  const text = markdown.replace(/<!--[^]*?-->|(?<=\])\([^()\s]*\)/g, "").trim();
  const lines = text.split("\n").filter((line) => line.trim());
  const headings = lines.filter((line) => /^ {0,3}(?:#|[=-]+\s*$)/.test(line));
  return (
    text.length <= 400 && lines.length <= 5 && headings.length <= 1 && !/!\[|<[a-z]|\{[{%]|```|~~~|\$\$/i.test(text)
  );
}

/** If one folder holds nearly all the code, a single tile would say little, so the home page previews its contents. */
function bulkVariables(context: Context, view: View): DataMap | undefined {
  const { root } = context.site;
  const bulk = bulkFoldersOf(root).at(-1);
  if (!bulk || root.resourceCount < PREVIEWED_CARDS) return undefined;
  const { tiles, cards } = listsOf(bulk);
  const isFlat = cards.length * 2 > bulk.resourceCount;
  return {
    ...categorySummary(context, bulk, view),
    countText: countText(view.strings, "resource", bulk.resourceCount),
    categories: isFlat ? [] : tiles.slice(0, PREVIEWED_TILES).map((each) => categorySummary(context, each, view)),
    cards: isFlat ? cards.slice(0, PREVIEWED_CARDS).map((each) => cardOf(context, each, view)) : [],
  };
}

export function overviewOf(context: Context, view: View): DataMap | undefined {
  const { site, generated } = context;
  const { link, strings } = view;
  const { resourceCount, pageCount } = site.root;
  if (resourceCount === 0) return undefined;
  const categories = [...site.categories.values()].filter((each) => each !== site.root);
  const names = [...site.categories.values()].flatMap((each) => each.resources.flatMap(({ languages }) => languages));
  const counts = [...groupBy(names, (name) => name)]
    .map(([name, uses]) => ({ name, count: uses.length }))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
  const named = counts.slice(0, counts.length > NAMED_LANGUAGES ? NAMED_LANGUAGES - 1 : undefined);
  const others = names.length - named.reduce((sum, { count }) => sum + count, 0);
  return {
    counts: [
      countText(strings, "resource", resourceCount),
      categories.length > 0 && countText(strings, "category", categories.length),
      pageCount > 0 && countText(strings, "page", pageCount),
    ].filter(Boolean),
    bulk: bulkVariables(context, view),
    languages: [
      ...named.map((each) => ({
        ...each,
        link: `${link.to(generated.search)}?language=${encodeURIComponent(each.name)}`,
      })),
      ...(others > 0 ? [{ name: strings["otherLanguages"], count: others }] : []),
    ],
  };
}
