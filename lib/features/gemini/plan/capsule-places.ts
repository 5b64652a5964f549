// Where each page and file of the site lies in its Gemini capsule, and so where links lead there.

import { resourcesWithPages } from "../../../model/lookups.ts";
import { hashData } from "../../../core/hash.ts";
import {
  decodePath,
  encodePath,
  folderOf,
  inFolder,
  isExternal,
  relativeLink,
  resolvePath,
  withoutExtension,
} from "../../../core/paths.ts";
import { type Sealed, sealed } from "../../../core/sealed.ts";
import { type Names, namesBeside } from "../../../model/names.ts";
import { isPlaced } from "../../../model/page.ts";
import type { Page } from "../../../model/types.ts";
import type { Context } from "../../../plan/context.ts";
import { publishedAt, resolveReference } from "../../../plan/link-targets.ts";
import type { Relinker } from "../from-html.ts";

export type Capsule = {
  /** In the output. */
  folder: string;
  /** Paths within the capsule, by the path in the website. */
  places: Map<string, string>;
  names: Names;
  /** Its hash changes when any path in the capsule does, so that a rebuild rewrites the links in texts. */
  seal: Sealed<unknown>;
};

/** The permalink `posts/hello/` gives `posts/hello.gmi`. */
function placeOf(page: Page): string {
  const isMoved = page.settings.geminiUses?.includes("permalink") && isPlaced(page);
  return `${withoutExtension(isMoved ? page.output.replace(/\/index\.html$/, ".html") : page.path)}.gmi`;
}

export function capsuleOf({ site, targets }: Context, folder: string): Capsule {
  const files = site.files.map(({ path }) => path);
  const places = new Map(files.map((path) => [publishedAt(targets, path), path]));
  const names = namesBeside(files);
  for (const { path, output } of site.categories.values()) places.set(output, names.claim(inFolder(path, "index.gmi")));
  // Pages written as Gemtext claim their names first, so `a.gmi` keeps its name beside `a.md`.
  const pages = site.pages.toSorted((a, b) => Number(!a.document.written) - Number(!b.document.written));
  for (const page of pages) places.set(page.output, names.claim(placeOf(page)));
  for (const { path, output, multiFile } of resourcesWithPages(site, site.resources))
    places.set(output, names.claim(multiFile ? `${path}/index.gmi` : `${path}.gmi`));
  const seal = sealed(undefined, hashData([[...places], site.settings.url]));
  return { folder, places, names, seal };
}

/** A page that only the website has is linked there, if the site has a `url`. */
export function capsuleLink({ url }: Context, { places }: Capsule, from: string, output: string): string | undefined {
  const place = places.get(output);
  return place === undefined ? url && url + encodePath(output) : relativeLink(folderOf(from), place);
}

/** For the links in the finished HTML at `page`. Gemtext has no anchors. */
export function htmlRelinker(context: Context, capsule: Capsule, from: string, page: string): Relinker {
  return (address) => {
    if (isExternal(address))
      return /^(?:data|javascript):/i.test(address) ? undefined : address.replace(/^\/\//, "https://");
    const written = address.replace(/[?#].*/s, "");
    const path = decodePath(written.replace(/\/$/, "/index.html"));
    const named = written === "" ? undefined : resolvePath(folderOf(page), path);
    // With `cleanUrls`, a link to a page lacks its extension.
    const { outputs } = context.targets;
    const output = named && !outputs.has(named) && outputs.has(`${named}.html`) ? `${named}.html` : named;
    return output && capsuleLink(context, capsule, from, output);
  };
}

/** For the links in the Gemtext at `source`. An unresolved one is kept, since the server may provide it. */
export function gemtextRelinker(context: Context, capsule: Capsule, from: string, source: string): Relinker {
  return (address) => {
    const target = isExternal(address)
      ? undefined
      : resolveReference(context.targets, source, { kind: "link", text: address });
    const link = target?.found && target.output && capsuleLink(context, capsule, from, target.output);
    return link ? link + target.suffix : address;
  };
}
