// The ids of cards, pictures and listings.

import { hashOf } from "../core/hash.ts";
import type { Resource } from "../model/types.ts";
import type { Entry } from "../parse/entry.ts";
import { nameIn } from "./sources/resource-files.ts";

/** An id that no heading can have, since GitHub's anchors hold no dot. */
export function anchorFor(prefix: string, name: string): string {
  const safe = name.replace(/[^\w.-]+/g, "-");
  return `${prefix}.${safe === name ? name : `${safe}-${hashOf(name).slice(0, 4)}`}`;
}

export function listingAnchor(resource: Resource, file: Entry): string {
  return anchorFor("file", nameIn(resource, file));
}

/** What the ids of a source's lines start with. Those of the main file are plain, as on GitHub: `L12`. */
export function linePrefix(resource: Resource, file: Entry): string {
  return file === resource.main ? "" : `${listingAnchor(resource, file)}-`;
}
