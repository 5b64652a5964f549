// A finished page's text, for use in a feed or another output.

import { parseDocument } from "htmlparser2";
import { encodePath, isExternal } from "../core/paths.ts";
import { elementsIn, serialize } from "./dom.ts";
import { rewriteLinks } from "./links.ts";

/** These marks stay in the page, so that a rebuild can copy a post's text into a feed without rendering it again. */
export const BODY_START = "<!--body-->";
export const BODY_END = "<!--/body-->";

export function bodyIn(pageHtml: string): string {
  const start = pageHtml.indexOf(BODY_START);
  return start === -1 ? "" : pageHtml.slice(start + BODY_START.length, pageHtml.lastIndexOf(BODY_END));
}

/** `base` leads to the site's root: an address, or a relative path such as `../`. */
export function embeddedBody(pageHtml: string, pagePath: string, base: string): string {
  const root = parseDocument(bodyIn(pageHtml));
  const stand = "https://site.invalid/";
  const page = (isExternal(base) ? base : stand) + encodePath(pagePath);
  for (const node of elementsIn(root)) {
    rewriteLinks(node, ({ text }) =>
      URL.canParse(text, page) ? new URL(text, page).href.replace(stand, base) : undefined,
    );
  }
  return serialize(root.children);
}
