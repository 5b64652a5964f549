// Finishes what pandoc's reveal.js writer made, by the rules of any page's text.

import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { parseDocument } from "htmlparser2";
import { isExternal } from "../../core/paths.ts";
import type { TextTools } from "../../finish/hooks.ts";
import type { Body } from "../../finish/body.ts";
import { flattenTooDeep } from "../../finish/depth.ts";
import { classesOf, elementsIn, serialize, setChildren } from "../../finish/dom.ts";
import { isHeading } from "../../finish/headings.ts";
import type { Rewriter } from "../../finish/links.ts";
import { disarmRawTextTags } from "../../finish/sanitize.ts";
import { WRITER } from "./plan.ts";

/**
 * The `data-` attributes that are safe. Some others make reveal.js open a frame or add markup, which needs `rawHtml:
 * keep`.
 */
const HARMLESS_DATA =
  /^data-(?:emoji|id|fragment-index|autoslide|timing|visibility|auto-animate[\w-]*|transition(?:-speed)?|background-(?:color|gradient|image|size|position|repeat|opacity|transition))$/;

function isSection(node: ChildNode): node is Element {
  return isTag(node) && node.name === "section";
}

/** Undoes the writer's own forms, so that links and images are rewritten and checked like any others. */
function toPlainHtml(node: Element, keepHtml: boolean): void {
  const { attribs } = node;
  if (["img", "video", "audio"].includes(node.name) && attribs["data-src"]) {
    attribs["src"] = attribs["data-src"];
    delete attribs["data-src"];
  }
  if (attribs["href"]?.startsWith("#/") && !/^#\/\d+(?:\/\d+)*$/.test(attribs["href"]))
    attribs["href"] = `#${attribs["href"].slice(2)}`;
  if (node.name === "aside" && classesOf(node).includes("notes")) node.name = "div";
  if (attribs["style"]) attribs["style"] = attribs["style"].replace(/^width:(?=\d+%;$)/, "width: ");
  if (keepHtml) return;
  for (const name of Object.keys(attribs))
    if (name.startsWith("data-") && !HARMLESS_DATA.test(name)) delete attribs[name];
}

function isEmpty(slide: Element): boolean {
  const isBlank = (node: ChildNode): boolean =>
    isTag(node)
      ? (node.name === "span" || isHeading(node)) && node.children.every(isBlank)
      : !isText(node) || !node.data.trim();
  return (
    slide.children.every(isBlank) && !Object.keys(slide.attribs).some((name) => name.startsWith("data-background"))
  );
}

/**
 * pandoc stacks the slides of a `#` section vertically, where the right arrow would skip them, so they are flattened.
 */
function inOneRow(node: ChildNode): ChildNode[] {
  const isStack = isSection(node) && Object.keys(node.attribs).length === 0 && node.children.some(isSection);
  return isStack ? node.children.flatMap(inOneRow) : [node];
}

/** reveal.js shows a slide's own id in the address, and a number for one without. */
function nameAfterHeading(slide: Element): void {
  const heading = slide.children.find(isTag);
  if (!heading || !isHeading(heading) || !heading.attribs["id"] || slide.attribs["id"]) return;
  slide.attribs["id"] = heading.attribs["id"];
  delete heading.attribs["id"];
}

function finishSlide(slide: Element, rewrite: Rewriter): void {
  nameAfterHeading(slide);
  const background = slide.attribs["data-background-image"];
  if (background && !isExternal(background))
    slide.attribs["data-background-image"] = rewrite({ kind: "file", text: background }) ?? background;
  for (const node of elementsIn(slide))
    if (node.name === "div" && classesOf(node).includes("notes")) node.name = "aside";
}

export function finishSlides(html: string, { page, rules, rewrite }: TextTools, finish: (html: string) => Body): Body {
  if (page.writer?.name !== WRITER) return finish(html);
  const { keepHtml } = rules;
  const written = parseDocument(keepHtml ? html : disarmRawTextTags(html));
  // A few levels beyond the limit stay, so that `finish` reports them.
  flattenTooDeep(written, -3);
  for (const node of elementsIn(written)) toPlainHtml(node, keepHtml);
  const body = finish(serialize(written.children.flatMap(inOneRow)));

  const root = parseDocument(body.html);
  // A rule before a heading leaves an empty slide, and so does the title that was lifted out.
  setChildren(
    root,
    root.children.filter((node) => !isSection(node) || !isEmpty(node)),
  );
  for (const slide of root.children.filter(isSection)) finishSlide(slide, rewrite);
  return { ...body, html: serialize(root.children).trim() };
}
