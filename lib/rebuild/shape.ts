// Lets a rebuild after a header edit render only the pages that show that script's card.
//
// A card's "words" are its description, fields and version. The site's "shape" is everything else: names, titles,
// authors, order, settings, and what the plan concludes from all cards together. While the shape is the same, a page
// can differ only by the words of the cards that it `shows`.
//
// Each function lists the keys that it omits, so that a new key in the model counts as shape by default.

import { mapValues, memoize } from "../core/collections.ts";
import { hashChunks, hashData } from "../core/hash.ts";
import { allResources } from "../model/lookups.ts";
import type { Category, Page, Resource, Site } from "../model/types.ts";
import type { Plan } from "../plan/mod.ts";
import type { PlannedPage } from "../plan/types.ts";
import { entryHashes, jsonOf } from "./skeleton.ts";

const pathsOf = (items: { path: string }[]): string[] => items.map(({ path }) => path);

// Settings and documents come straight from the input, which has a hash of its own.

function resourceShape(resource: Resource): unknown {
  const { description, fields, version, facts, settings, main, files, readme, requires, usedBy, ...rest } = resource;
  const required = requires.map(({ name, resource }) => [name, resource?.path]);
  return [rest, main.path, pathsOf(files), readme?.path, required, pathsOf(usedBy)];
}

function categoryShape({ settings, intro, children, pages, resources, ...rest }: Category): unknown {
  return [rest, intro?.path, ...[children, pages, resources].map(pathsOf)];
}

function pageShape({ settings, document, card, ...rest }: Page): unknown {
  return [rest, card?.path];
}

function siteShape(site: Site): string {
  const { cascade, settings, root, categories, pages, posts, resources, unlisted, tags, files, includes, ...rest } =
    site;
  return JSON.stringify([
    jsonOf([rest, unlisted.quiet]),
    [[...categories.values()], unlisted.categories].map((each) => each.map(categoryShape)),
    [resources, unlisted.resources].map((each) => each.map(resourceShape)),
    pages.map(pageShape),
    [posts, files].map(pathsOf),
    [...tags.values()].map(({ pages, resources, ...tag }) => [tag, pathsOf(pages), pathsOf(resources)]),
    [...includes].map(([path, found]) => [path, found.map(({ line, file, ...include }) => [include, file.path])]),
  ]);
}

/** `input` is the hash of all that the site is made from, less the scripts' headers. */
export function shapeHash(input: string, site: Site, plan: Plan): string | undefined {
  if (allResources(site).length === 0) return undefined;
  return hashChunks([input, siteShape(site), JSON.stringify([plan.fromAllCards(), [...plan.targets.outputs]])]);
}

const wordsHash = memoize(
  ({ description, fields, version, facts, files }: Resource): string =>
    hashData([
      [description, fields, version],
      mapValues<{ chosen: unknown }, unknown>(facts, ({ chosen }) => chosen),
      files.map((file) => entryHashes(file).header),
    ]),
  new WeakMap(),
);

/** Undefined for a page that may show any card. */
export function cardsHash({ shows }: PlannedPage): string | undefined {
  return shows && (shows.length === 1 ? shows.map(wordsHash).join() : hashData(shows.map(wordsHash)));
}
