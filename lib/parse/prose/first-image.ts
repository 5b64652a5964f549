// The picture that stands for a page where it is shared.

import { decodeHTML } from "entities/decode";
import { type Block, blocksOf } from "./markdown/blocks.ts";
import { flattened, inlinesOf } from "./markdown/inlines.ts";
import { withoutComments } from "./outline.ts";

const SOURCE = /<img\b[^<>]*?\ssrc\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s<>]+))/gi;
const DEFINITION = /^ {0,3}\[([^[\]]+)\]:\s*(<[^<>\n]*>|\S+)/gm;
/** Sites that preview links show no SVG, and a badge says nothing of the page. */
const UNFIT = /^data:|\.svg(?:$|[?#])|\bbadge|shields\.io|travis-ci\.|circleci\.com|appveyor\.com/i;

function sourcesIn(html: string): string[] {
  return [...withoutComments(html).matchAll(SOURCE)].map(([, ...forms]) => forms.join(""));
}

function imagesIn({ kind, text }: Block, markdown: string): string[] {
  if (kind === "html") return sourcesIn(text);
  if (!["paragraph", "heading", "table"].includes(kind) || !/!\[|<img/i.test(text)) return [];
  return flattened(inlinesOf(text)).flatMap(({ name, from, to, children }) => {
    if (name === "HTMLTag") return sourcesIn(text.slice(from, to));
    if (name !== "Image") return [];
    const url = children.findLast((child) => child.name === "URL");
    const label = /\[([^[\]]+)\](?:\[\])?$/.exec(text.slice(from, to))?.[1]?.toLowerCase();
    const written = url
      ? text.slice(url.from, url.to)
      : [...markdown.matchAll(DEFINITION)].find(([, defined]) => defined?.toLowerCase() === label)?.[2];
    return written?.replace(/^<(.*)>$/, "$1").replace(/\\(?=[()_[\]*])/g, "") ?? [];
  });
}

/** The addresses as written, in order. It parses no further than it is asked. */
export function* imagesOf(markdown: string): Generator<string> {
  if (!/!\[|<img/i.test(markdown)) return;
  for (const block of blocksOf(markdown))
    yield* imagesIn(block, markdown)
      .map((address) => decodeHTML(address))
      .filter((address) => !UNFIT.test(address));
}
