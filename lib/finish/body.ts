// Finishes the HTML that pandoc made of a page's own text.

import type { Element, ParentNode } from "domhandler";
import { parseDocument } from "htmlparser2";
import { LIMITS } from "../core/limits.ts";
import { shorten } from "../core/text.ts";
import { UNSEEN } from "../parse/prose/markdown/mod.ts";
import type { BodyRules } from "../plan/types.ts";
import {
  finishCheckbox,
  finishCode,
  finishImage,
  finishQuote,
  type Highlighter,
  isFailedMath,
  markTheme,
} from "./blocks.ts";
import { tableOfContents } from "./contents.ts";
import { flattenTooDeep } from "./depth.ts";
import { giveDirections, RIGHT_TO_LEFT } from "./direction.ts";
import { classesOf, elementsIn, serialize, textIn } from "./dom.ts";
import { dropUnseen, finishFootnotes, withNotesInSection } from "./footnotes.ts";
import { giveAnchors, isHeading, liftTitle } from "./headings.ts";
import { fitAnchor, isLinkWithin, linkWikiWords, type Rewriter, rewriteLinks } from "./links.ts";
import { disarmRawTextTags, sanitize } from "./sanitize.ts";

export type Body = {
  html: string;
  /** The HTML of the heading that was lifted out as the title. */
  heading: string;
  toc(depth?: number): string;
  anchors: string[];
  /** What is wrong with it. */
  notes: string[];
};

const TOO_DEEP = `quotes, lists or tags nest deeper than the limit of ${LIMITS.nestingDepth}, and are plain text below it; close the tags that are left open`;

function mathNote(node: Element): string {
  return `pandoc cannot read the formula ${shorten(textIn(node), 60)}; correct it, or write \\$ for a dollar sign`;
}

function anchorsOf({ name, attribs }: Element): string[] {
  return [attribs["id"], name === "a" && attribs["name"]].filter((id) => typeof id === "string");
}

export function finishBody(
  html: string,
  rules: BodyRules,
  rewrite: Rewriter,
  highlight: Highlighter,
  changeTree?: (root: ParentNode) => void,
): Body {
  const root = parseDocument(rules.keepHtml ? html : disarmRawTextTags(html));
  const isTooDeep = html.length > LIMITS.nestingDepth && flattenTooDeep(root);
  changeTree?.(root);
  if (html.includes("<aside")) withNotesInSection(root);
  if (html.includes(UNSEEN)) dropUnseen(root);
  if (!rules.keepHtml) sanitize(root, rules.keepClasses);
  const elements = elementsIn(root);
  const linksWithin: Element[] = [];
  for (const node of elements) {
    markTheme(node);
    if (isLinkWithin(node)) linksWithin.push(node);
    else rewriteLinks(node, rewrite);
    if (node.name === "blockquote") finishQuote(node, rules.alerts);
    else if (node.name === "pre") finishCode(node, highlight);
    else if (node.name === "table") node.attribs["tabindex"] = "0";
    else if (node.name === "img") finishImage(node);
    else if (node.name === "input" && node.attribs["type"] === "checkbox") finishCheckbox(node);
    else if (node.name === "section" && classesOf(node).includes("footnotes")) finishFootnotes(node, elements);
  }
  if (html.includes("[[")) linkWikiWords(root, rewrite);
  const headings = elements.filter(isHeading);
  const anchors = new Set([...giveAnchors(elements), ...elements.flatMap(anchorsOf)]);
  for (const link of linksWithin) rewriteLinks(fitAnchor(link, anchors), rewrite);
  if (RIGHT_TO_LEFT.test(html)) giveDirections(root);
  const title = headings.find(({ name }) => name === `h${rules.titleLevel}`);
  const heading = title ? liftTitle(title) : "";
  return {
    html: serialize(root.children).trim(),
    heading,
    toc: (depth) =>
      tableOfContents(
        headings.filter((each) => each !== title),
        depth,
      ),
    anchors: [...anchors],
    notes: [...elements.filter(isFailedMath).map(mathNote), ...(isTooDeep ? [TOO_DEEP] : [])],
  };
}
