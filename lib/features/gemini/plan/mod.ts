// The site once more as a Gemini capsule: pages, folder indexes, cards, sources and Atom feeds.

import { remember } from "../../../core/collections.ts";
import { hashOf } from "../../../core/hash.ts";
import { LIMITS } from "../../../core/limits.ts";
import {
  encodePath,
  foldPath,
  folderOf,
  inFolder,
  lineageOf,
  nameOf,
  relativeLink,
  withFinalSlash,
} from "../../../core/paths.ts";
import { note } from "../../../core/problem.ts";
import { derived } from "../../../core/sealed.ts";
import type { DataMap } from "../../../core/yaml.ts";
import { categoryAt, resourcesWithPages } from "../../../model/lookups.ts";
import { newestFirst } from "../../../model/sort.ts";
import type { Category, Item, Page, Resource, Site } from "../../../model/types.ts";
import { fileTextOf } from "../../../parse/entry.ts";
import { asPreformatted } from "../gemtext.ts";
import { combined, type Planned } from "../../../plan/planned.ts";
import { type CapsulePageSpec, planCapsulePage } from "./capsule-page.ts";
import { type Capsule, capsuleOf } from "./capsule-places.ts";
import { cardOf } from "../../../plan/cards/card.ts";
import { type Claim, claimedPath, type Context } from "../../../plan/context.ts";
import { type Dated, entryVariables, feedTitle, feedVariables } from "../../../plan/feed-variables.ts";
import { categorySummary, dateVariables, pageSummary } from "../../../plan/list-items.ts";
import { type Output, type Slot, slotNamed } from "../../../plan/types.ts";

type Feed = { place: string; items: Dated[] };
type Spec = Omit<CapsulePageSpec, "place"> & { place?: string };

const FOLDER = "gemini";

export function claimCapsule({ settings }: Site): Claim[] {
  return settings.gemini ? [{ path: FOLDER }] : [];
}

function feedsOf({ site }: Context, { names }: Capsule): Map<string, Feed> {
  const feeds = new Map<string, Feed>();
  const resources = [...site.categories.values()].flatMap((category) => category.resources);
  for (const item of newestFirst([...site.posts, ...resources.filter((resource) => resource.date)])) {
    for (const folder of lineageOf(item.category)) {
      const { items } = remember(feeds, folder, () => ({
        place: names.claim(inFolder(folder, "atom.xml")),
        items: [],
      }));
      if (items.length < site.settings.feedSize) items.push(item);
    }
  }
  return feeds;
}

/** Atom allows relative links, but not relative ids. */
function feedSpec({ site }: Context, { places }: Capsule, category: Category, { place, items }: Feed): Spec {
  const url = withFinalSlash(site.settings.geminiUrl);
  const linkTo = (path: string): string => (url ? url + encodePath(path) : relativeLink(folderOf(place), path));
  const idOf = (path: string): string => (url ? linkTo(path) : `urn:codeshelf:${hashOf(`${site.title}\n${path}`)}`);
  const addresses = ({ output }: Item): DataMap => ({
    id: idOf(places.get(output) ?? ""),
    url: linkTo(places.get(output) ?? ""),
  });
  const own = (): DataMap => ({
    ...addresses(category),
    title: feedTitle(site, category),
    self: linkTo(place),
    ...feedVariables(site, category, items),
    entries: items.map((item) => ({ ...addresses(item), ...entryVariables(item) })),
  });
  return { place, kind: "feed", template: "gemini-atom.xml", item: category, category, own };
}

function categorySpec(context: Context, category: Category, feed: Feed | undefined): Spec {
  // Clients subscribe to an index by its dated links, so it also names the newest posts of the folders below.
  const below = feed?.items.filter((item): item is Page => "document" in item && item.category !== category.path);
  return {
    kind: "category",
    template: "category.gmi",
    item: category,
    category,
    document: category.intro,
    own: (view) => ({
      categories: category.children.map((child) => categorySummary(context, child, view)),
      pages: category.pages.map((page) => pageSummary(context, page, view)),
      recentPosts: below?.map((post) => pageSummary(context, post, view)),
      cards: category.resources.map((resource) => cardOf(context, resource, view)),
      feed: feed && encodePath(nameOf(feed.place)),
    }),
  };
}

function pageSpec(context: Context, page: Page, category: Category): Spec {
  return {
    kind: page.date ? "post" : "page",
    template: "page.gmi",
    item: page,
    category,
    folder: folderOf(page.path),
    document: page.document,
    own: (view) => ({
      ...dateVariables(page, view),
      author: page.settings.author,
      tags: page.tags.map((name) => ({ name })),
    }),
  };
}

function resourceSpec(context: Context, resource: Resource, category: Category): Spec {
  const { main, multiFile, files, path } = resource;
  const isShown = !multiFile && !main.code.binary && main.roughSize < LIMITS.listingBytes;
  const code: Slot = {
    kind: "text",
    text: derived(fileTextOf(main), (text) => asPreformatted(text).replace(/\n$/, "")),
  };
  return {
    kind: "resource",
    template: "resource.gmi",
    item: resource,
    category,
    document: resource.readme,
    slots: isShown ? { code } : {},
    own: (view) => ({
      card: cardOf(context, resource, view, "full"),
      files: files.map((file) => ({
        name: multiFile ? file.path.slice(path.length + 1) : nameOf(file.path),
        link: view.link.to(file.path),
      })),
      code: isShown ? slotNamed("code") : undefined,
    }),
  };
}

export function planGemini(context: Context): Planned {
  const { site } = context;
  const folder = claimedPath(context, FOLDER);
  if (folder === undefined) return {};
  const capsule = capsuleOf(context, folder);
  const feeds = feedsOf(context, capsule);
  const specs = [
    ...[...site.categories.values()].map((category) => categorySpec(context, category, feeds.get(category.path))),
    ...site.pages.map((page) => pageSpec(context, page, categoryAt(site, page.category))),
    ...resourcesWithPages(site, site.resources).map((each) =>
      resourceSpec(context, each, categoryAt(site, each.category)),
    ),
    ...[...feeds].map(([folder, feed]) => feedSpec(context, capsule, categoryAt(site, folder), feed)),
  ];
  const placeOf = (spec: Spec): string => spec.place ?? capsule.places.get(spec.item.output) ?? "";
  const pagePlaces = new Set(specs.map(placeOf).map(foldPath));
  // The files are copied into the capsule, since a Gemini server serves nothing above its root.
  const copies = site.files.flatMap(({ path, contents }) => {
    // With `staticAtRoot` a file is at the root too, unless a page or a feed lies there.
    const atRoot = context.targets.moved.get(path);
    const places =
      atRoot && !lineageOf(atRoot).some((each) => pagePlaces.has(foldPath(each))) ? [path, atRoot] : [path];
    return places.map((place): Output => ({
      kind: "copy",
      path: inFolder(capsule.folder, place),
      source: path,
      contents,
    }));
  });
  const renamed = `this name is taken, so the capsule is in ${capsule.folder}/; rename it to have the capsule here`;
  return combined([
    ...specs.map((spec) => planCapsulePage(context, capsule, { ...spec, place: placeOf(spec) })),
    {
      outputs: copies,
      problems: folder === FOLDER ? [] : [note("name-taken", FOLDER, undefined, renamed)],
    },
  ]);
}
