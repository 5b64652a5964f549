// Removes `.html` from links. Relying on the host's redirect would lose the query, and the slash after a folder.

import { isExternal } from "../../core/paths.ts";
import type { PlannedPage } from "../../plan/types.ts";

const TAG = /<(?:a|form|link|meta) [^<>]*>/g;
const ADDRESS = /( (?:href|action)="|"og:url" content=")([^"]*)/g;

/** `a/index.html#b` gives `a/#b`, and `a.html?q` gives `a?q`. `url` is the site's address. */
function cleanLink(link: string, url: string | undefined): string {
  const [, path, rest = ""] = /^([^?#]*)\.html([?#].*)?$/s.exec(link) ?? [];
  const isOwn = !isExternal(link) || (url !== undefined && link.startsWith(url));
  return path && isOwn ? (path.replace(/(?<=^|\/)index$/, "") || "./") + rest : link;
}

export function withCleanLinks(text: string, { cleanUrls, escaping }: PlannedPage): string {
  if (!cleanUrls) return text;
  const clean = (_: string, before: string, link: string): string => before + cleanLink(link, cleanUrls.url);
  // Of XML, only the sitemap changes: a feed's addresses are also its entries' ids.
  return escaping === "html"
    ? text.replace(TAG, (tag) => tag.replace(ADDRESS, clean))
    : text.replace(/(<loc>)([^<]*)/g, clean);
}
