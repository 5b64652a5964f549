// Where the includes in a listing lead.

import { folderOf, relativeLink } from "../../core/paths.ts";
import type { Resource } from "../../model/types.ts";
import type { Entry } from "../../parse/entry.ts";
import { listingAnchor } from "../anchors.ts";
import type { Context } from "../context.ts";
import { ownersOf } from "./resource-files.ts";
import type { IncludeLink } from "./types.ts";

/** Links to the file's listing, or to the file itself if it has none. */
export function includeLinks(context: Context, resource: Resource, { path }: Entry): IncludeLink[] {
  const linkTo = (output: string): string => relativeLink(folderOf(resource.output), output);
  const spelledOut = (context.site.includes.get(path) ?? []).filter(({ written }) => written !== "");
  return spelledOut.map(({ line, written, file }) => {
    const owner = ownersOf(context).get(file.path);
    const anchor = owner && owner.files.length > 1 ? `#${listingAnchor(owner, file)}` : "";
    const link = owner === resource && anchor ? anchor : linkTo(owner?.output ?? file.path) + anchor;
    return { line, written, path: file.path, link };
  });
}
