// A page's first picture, for link previews.

import { decodeHTML } from "entities/decode";
import type { Block } from "./markdown/blocks.ts";
import { flattened, inlinesOf } from "./markdown/inlines.ts";
import type { MarkdownTree } from "./markdown/tree.ts";
import { withoutComments } from "./outline.ts";

const SOURCE = /<img\b[^<>]*?\ssrc\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s<>]+))/gi;
/** Link previews cannot show SVG, and a badge does not represent the page. */
const UNFIT = /^data:|\.svg(?:$|[?#])|\bbadge|shields\.io|travis-ci\.|circleci\.com|appveyor\.com/i;

function sourcesIn(html: string): string[] {
  return [...withoutComments(html).matchAll(SOURCE)].map(([, ...forms]) => forms.join(""));
}

function imagesIn({ kind, text }: Block, tree: MarkdownTree): string[] {
  if (kind === "html") return sourcesIn(text);
  if (!["paragraph", "heading", "table"].includes(kind) || !/!\[|<img/i.test(text)) return [];
  return flattened(inlinesOf(text)).flatMap(({ name, from, to, children }) => {
    if (name === "HTMLTag") return sourcesIn(text.slice(from, to));
    if (name !== "Image") return [];
    const url = children.findLast((child) => child.name === "URL");
    const label = /\[([^[\]]+)\](?:\[\])?$/.exec(text.slice(from, to))?.[1] ?? "";
    const written = url ? text.slice(url.from, url.to) : tree.definition(label);
    return written?.replace(/^<(.*)>$/, "$1").replace(/\\(?=[()_[\]*])/g, "") ?? [];
  });
}

/** The addresses as written, in order. It parses no further than it is asked. */
export function* imagesOf(tree: MarkdownTree): Generator<string> {
  if (!/!\[|<img/i.test(tree.text)) return;
  for (const block of tree.blocks())
    yield* imagesIn(block, tree)
      .map((address) => decodeHTML(address))
      .filter((address) => !UNFIT.test(address));
}
