// Notes on files that `check` was asked about but applied no rule to, so that none is skipped silently.

import { note, type Problem } from "../core/problem.ts";
import { isPicture } from "../parse/picture/mod.ts";
import { listingOf } from "./listing/explain.ts";
import type { Reasons } from "./publication/mod.ts";
import type { Site } from "./types.ts";

/** A removed file needs no check, and settings are checked as they are read. */
const NO_CONTENT = ["missing", "own", "settings", "sidecar"];

function whyUnchecked(path: string, site: Site, reasons: Reasons): string | undefined {
  const leftOut = reasons.get(path) ?? site.clashes.get(path);
  if (leftOut) return NO_CONTENT.includes(leftOut.reason) ? undefined : `it is not published: ${leftOut.cause}`;
  const listing = isPicture(path) ? undefined : listingOf(site, path);
  if (listing?.status === "copied") return `it is only copied: ${listing.reason}`;
  const isUnlisted = site.unlisted.quiet.has(path) || site.unlisted.resources.some(({ main }) => main.path === path);
  return listing && isUnlisted ? `it is not listed: ${listing.reason}` : undefined;
}

export function passedOver(paths: string[], site: Site, reasons: Reasons): Problem[] {
  return paths.flatMap((path) => {
    const cause = whyUnchecked(path, site, reasons);
    return cause ? [note("not-checked", path, undefined, `not checked, as ${cause}`)] : [];
  });
}
