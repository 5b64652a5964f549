// What every planner needs: the site, the theme, and the names of the generated pages.

import { distinct, memoize, remember } from "../core/collections.ts";
import { OWN_FOLDER } from "../core/names.ts";
import { encodePath, folderOf, inFolder, lineageOf, relativeLink, withFinalSlash } from "../core/paths.ts";
import { allResources } from "../model/lookups.ts";
import { type Names, namesBeside } from "../model/names.ts";
import { termPlacesOf } from "../model/terms.ts";
import type { History, Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import type { Settings } from "../settings/schema.ts";
import type { Checkout } from "./forge-links.ts";
import { type Targets, targetsOf } from "./link-targets.ts";
import { type Strings, stringsFor } from "./strings.ts";
import type { Theme } from "./types.ts";

/** What the plan needs besides the model. */
export type Surroundings = Checkout & {
  theme: Theme;
  /** Also those of pages, which `site.files` lacks. */
  entries: Entry[];
  history: History;
};

export type Context = Readonly<
  Surroundings & {
    site: Site;
    targets: Targets;
    /** The user's files and the names claimed below. For further names, see `freeNames`. */
    names: Pick<Names, "isTaken">;
    /** The site's address with a final `/`. */
    url: string | undefined;
    generated: {
      search: string;
      siteMap: string;
      archive: string | undefined;
      tags: string | undefined;
      terms: string | undefined;
    };
    /** By category. */
    feeds: Map<string, { atom: string; rss: string }>;
    strings(settings: Settings): Strings;
    /** Pages share values through this, which spares memory and hashing. */
    shared<Value>(owner: object, key: string, compute: () => Value): Value;
  }
>;

/** Turns an output path into a link. */
export type Linker = { key: string; to(path: string): string };

/** How a page shows things: where its links start, and its language. */
export type View = { link: Linker; strings: Strings };

export function linkerFrom(page: string): Linker {
  const folder = folderOf(page);
  return { key: folder, to: (path) => relativeLink(folder, path) };
}

export function linkerBelow(base: string): Linker {
  return { key: `\0${base}`, to: (path) => base + encodePath(path) };
}

/** For a planner to claim the names of its outputs from. Other planners do not see these claims. */
export function freeNames({ names }: Context): Names {
  return namesBeside([], names);
}

/** In place, the user's folders get nothing but their index, so list pages go into our own. */
export function listPath(site: Site, wanted: string): string {
  return site.inPlace ? `${OWN_FOLDER}/lists/${wanted}` : wanted;
}

/** Hidden pictures that published pages show get copies, under names that every host serves. */
function claimCopies(entries: Entry[], { pages }: Targets, names: Names): Targets["copies"] {
  const shown = entries.flatMap(({ path, shows }) => (shows && pages.has(path) ? shows.map((each) => each.path) : []));
  return new Map(
    distinct(shown).map((path) => [path, names.claim(`${OWN_FOLDER}/shown/${path.replace(/(?<=^|\/)[._]/g, "-")}`)]),
  );
}

function claimFeeds(site: Site, names: Names): Context["feeds"] {
  const code = allResources(site).filter((resource) => resource.date);
  const dated = [
    ...site.posts.map((post) => post.filedUnder ?? post.category),
    ...code.map(({ path }) => folderOf(path)),
  ];
  const folders = new Set([...new Set(dated), ""].flatMap(lineageOf));
  const claim = (folder: string, name: string): string => names.claim(inFolder(folder, name));
  return new Map(
    [...folders].map((folder) => [folder, { atom: claim(folder, "feed.xml"), rss: claim(folder, "rss.xml") }]),
  );
}

export function contextOf(site: Site, surroundings: Surroundings): Context {
  const { theme, entries, repositoryPrefix, defaultBranch, history } = surroundings;
  const targets = targetsOf(site, surroundings);
  const names = namesBeside([...targets.outputs, ...targets.pages.keys()]);
  const url = withFinalSlash(site.settings.url);
  const store = new WeakMap<object, Map<string, unknown>>();
  return {
    site,
    theme,
    entries,
    targets: { ...targets, copies: claimCopies(entries, targets, names) },
    names,
    url,
    repositoryPrefix,
    defaultBranch,
    history,
    generated: {
      search: names.claim("search.html"),
      siteMap: names.claim("sitemap.html"),
      archive: site.posts.length > 0 ? names.claim("archive.html") : undefined,
      tags: site.tags.size > 0 ? names.claim(listPath(site, "tags")) : undefined,
      terms: termPlacesOf(site).length > 0 ? names.claim("terms.html") : undefined,
    },
    feeds: url ? claimFeeds(site, names) : new Map(),
    strings: memoize((settings) => stringsFor(theme, settings)),
    shared: <Value>(owner: object, key: string, compute: () => Value) =>
      remember(
        remember(store, owner, () => new Map()),
        key,
        compute,
      ) as Value,
  };
}
