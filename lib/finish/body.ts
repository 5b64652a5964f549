// Finishes the HTML that pandoc made of a page's own text.

import { parseDocument } from "htmlparser2";
import { shorten } from "../core/text.ts";
import { UNSEEN } from "../parse/markdown.ts";
import type { BodyRules } from "../plan/types.ts";
import { finishCheckbox, finishCode, finishQuote, type Highlighter, isFailedMath } from "./blocks.ts";
import { tableOfContents } from "./contents.ts";
import { classesOf, elementsIn, serialize, textIn } from "./dom.ts";
import { dropUnseen, finishFootnotes } from "./footnotes.ts";
import { giveAnchors, isHeading, liftTitle } from "./headings.ts";
import { linkWikiWords, type Rewriter, rewriteLinks } from "./links.ts";
import { disarmRawTextTags, sanitize } from "./sanitize.ts";
import { anchorTerms } from "./terms.ts";

export type Body = {
  html: string;
  /** The HTML of the heading that was lifted out as the title. */
  heading: string;
  toc(depth?: number): string;
  anchors: string[];
  failedMath: string[];
};

export function finishBody(html: string, rules: BodyRules, rewrite: Rewriter, highlight: Highlighter): Body {
  const root = parseDocument(rules.keepHtml ? html : disarmRawTextTags(html));
  if (html.includes("term:")) anchorTerms(root);
  if (html.includes(UNSEEN)) dropUnseen(root);
  if (!rules.keepHtml) sanitize(root, rules.keepClasses);
  const elements = elementsIn(root);
  for (const node of elements) {
    rewriteLinks(node, rewrite);
    if (node.name === "blockquote") finishQuote(node, rules.alerts);
    else if (node.name === "pre") finishCode(node, highlight);
    else if (node.name === "table") node.attribs["tabindex"] = "0";
    else if (node.name === "img") node.attribs["alt"] ??= "";
    else if (node.name === "input" && node.attribs["type"] === "checkbox") finishCheckbox(node);
    else if (node.name === "section" && classesOf(node).includes("footnotes")) finishFootnotes(node, elements);
  }
  if (html.includes("[[")) linkWikiWords(root, rewrite);
  const headings = elements.filter(isHeading);
  const ownIds = giveAnchors(elements);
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
    anchors: elements
      .flatMap(({ name, attribs }) =>
        [attribs["id"], name === "a" && attribs["name"]].filter((id) => typeof id === "string"),
      )
      .concat(ownIds),
    failedMath: elements.filter(isFailedMath).map((node) => shorten(textIn(node), 60)),
  };
}
