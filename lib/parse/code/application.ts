// What a hand-made `index.html` loads.

import { Parser } from "htmlparser2";
import { decodePath, folderOf, isExternal, resolvePath } from "../../core/paths.ts";

export function isFrontPage(path: string): boolean {
  return /\/index\.html?$/i.test(path);
}

/** The paths of its scripts and styles. */
export function filesLoadedBy(path: string, html: string): string[] {
  const addresses: string[] = [];
  const parser = new Parser({
    onopentag(name, { src, href, rel = "" }) {
      const address = name === "script" ? src : name === "link" && /stylesheet|preload/i.test(rel) ? href : undefined;
      if (address && !isExternal(address)) addresses.push(address.replace(/[?#].*/s, ""));
    },
  });
  parser.end(html);
  return addresses.flatMap((address) => resolvePath(folderOf(path), decodePath(address)) ?? []);
}
