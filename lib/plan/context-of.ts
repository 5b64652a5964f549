// Makes the planners' context, and claims the names that pages link to before any page is planned.

import { distinct, memoize, remember } from "../core/collections.ts";
import { OWN_FOLDER } from "../core/names.ts";
import { folderOf, inFolder, lineageOf, withFinalSlash } from "../core/paths.ts";
import { allResources } from "../model/lookups.ts";
import { type Names, namesBeside } from "../model/names.ts";
import type { Site } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import { type Context, listPath, type Surroundings } from "./context.ts";
import { type Targets, targetsOf } from "./link-targets.ts";
import { stringsFor } from "./strings.ts";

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
  const { theme, entries, repositoryPrefix, defaultBranch, innerRepositories, history, features } = surroundings;
  const targets = targetsOf(site, surroundings);
  const names = namesBeside([
    ...targets.outputs,
    ...targets.pages.keys(),
    ...features.flatMap((feature) => feature.reserved?.(site) ?? []),
  ]);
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
    innerRepositories,
    history,
    renderedOutputs: surroundings.renderedOutputs,
    past: surroundings.past,
    features,
    generated: {
      search: names.claim("search.html"),
      siteMap: names.claim("sitemap.html"),
      archive: site.posts.length > 0 ? names.claim("archive.html") : undefined,
      tags: site.tags.size > 0 ? names.claim(listPath(site, "tags")) : undefined,
    },
    claims: new Map(
      features
        .flatMap((feature) => feature.claims?.(site) ?? [])
        .map((claim) => [claim.path, { ...claim, path: names.claim(claim.path) }]),
    ),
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
