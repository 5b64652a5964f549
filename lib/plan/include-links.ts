// Where the includes in a listing lead.

import { folderOf, relativeLink } from "../core/paths.ts";
import type { Resource } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import { anchorFor } from "./card.ts";
import type { Context } from "./context.ts";

export type IncludeLink = { line: number; written: string; path: string; link: string };

/** By the path of each of a resource's files. */
export function ownersOf({ site, shared }: Context): Map<string, Resource> {
  return shared(
    site,
    "owners",
    () => new Map(site.resources.flatMap((resource) => resource.files.map(({ path }) => [path, resource] as const))),
  );
}

/** To the file's listing, or to the file itself where it has none. */
export function includeLinks(context: Context, resource: Resource, { path }: Entry): IncludeLink[] {
  const linkTo = (output: string): string => relativeLink(folderOf(resource.output), output);
  return (context.site.includes.get(path) ?? []).map(({ line, written, file }) => {
    const owner = file.code && ownersOf(context).get(file.path);
    const anchor = owner?.multiFile ? `#${anchorFor("file", file.path.slice(owner.path.length + 1))}` : "";
    const link = owner === resource && anchor ? anchor : linkTo(owner?.output ?? file.path) + anchor;
    return { line, written, path: file.path, link };
  });
}
