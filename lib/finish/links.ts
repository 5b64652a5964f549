// Rewrites the links in a page's text, and turns `[[Page title]]` into one.

import { type ChildNode, type Element, isTag, isText, type ParentNode } from "domhandler";
import { slug } from "github-slugger";
import { decodePath, encodePath, isExternal } from "../core/paths.ts";
import type { Reference } from "../plan/link-targets.ts";
import { element, setChildren } from "./dom.ts";

/** Gives the new address, or undefined to leave a broken one as it was written. */
export type Rewriter = (reference: Reference) => string | undefined;

export function rewriteLinks({ name, attribs }: Element, rewrite: Rewriter): void {
  const rewritten = (kind: Reference["kind"], text: string): string =>
    text === "" || isExternal(text.trim()) ? text : (rewrite({ kind, text: text.trim() }) ?? text);
  const { href, src, poster, srcset } = attribs;
  if (href !== undefined) attribs["href"] = rewritten(name === "a" || name === "area" ? "link" : "file", href);
  if (src !== undefined) attribs["src"] = rewritten(name === "iframe" ? "link" : "file", src);
  if (poster !== undefined) attribs["poster"] = rewritten("file", poster);
  if (srcset !== undefined)
    attribs["srcset"] = srcset.replace(/(?<=^\s*|,\s+|[wx],)[^\s,]\S*?(?=,?(?:\s|$))/g, (url) =>
      rewritten("file", url),
    );
}

export function isLinkWithin({ name, attribs }: Element): boolean {
  return name === "a" && attribs["href"]?.startsWith("#") === true;
}

/** GitHub follows `#Usage` to `#usage`. */
export function fitAnchor(link: Element, anchors: Set<string>): Element {
  const anchor = decodePath(link.attribs["href"]?.slice(1) ?? "");
  if (!anchors.has(anchor) && anchors.has(anchor.toLowerCase()))
    link.attribs["href"] = `#${encodePath(anchor.toLowerCase())}`;
  return link;
}

// With a space inside the brackets it is a shell test, and with a comma and digits a matrix.
const WIKI_LINK = /\[\[(?![\s\d,.-]+\]\])([^\s[\]|](?:[^[\]|]*[^\s[\]|])?)\s*(?:\|([^[\]]+))?(?<!\s)\]\]/g;
const VERBATIM = ["a", "code", "pre", "kbd", "samp", "math", "script", "style", "textarea"];

export function linkWikiWords(parent: ParentNode, rewrite: Rewriter): void {
  setChildren(
    parent,
    parent.children.flatMap((node): (ChildNode | string)[] => {
      if (isTag(node) && !VERBATIM.includes(node.name)) linkWikiWords(node, rewrite);
      if (!isText(node) || !node.data.includes("[[")) return [node];
      const parts: (Element | string)[] = [];
      let done = 0;
      for (const { 0: whole, 1: text = "", 2: label, index } of node.data.matchAll(WIKI_LINK)) {
        const href = rewrite({ kind: "wiki", text });
        if (href === undefined) continue;
        parts.push(node.data.slice(done, index), element("a", { href }, [label?.trim() ?? text]));
        done = index + whole.length;
      }
      return [...parts, node.data.slice(done)];
    }),
  );
}

/** A wiki link may give a heading's words instead of its anchor. */
export function suffixOf({ kind }: Reference, suffix: string): string {
  return kind === "wiki" && suffix ? `#${slug(suffix.slice(1))}` : suffix.replace("#user-content-", "#");
}
