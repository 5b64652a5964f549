// Limits a page's HTML to what GitHub allows, and to what pandoc itself writes.

import { type ChildNode, type Element, isTag, isText, type ParentNode } from "domhandler";
import { classesOf, setChildren } from "./dom.ts";

function setOf(words: string): Set<string> {
  return new Set(words.split(/\s+/));
}

const TAGS = setOf(`a abbr audio b bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em
  figcaption figure h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p picture pre q rp rt ruby s samp section small
  source span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var video wbr`);
const MATH_TAGS = setOf(`math annotation menclose merror mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts
  mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover none semantics`);
const ATTRIBUTES =
  setOf(`abbr align alt aria-hidden aria-label border cellpadding cellspacing checked cite colspan controls
  datetime dir headers height href hreflang id lang media name open poster rowspan scope span src srcset start summary title
  type valign value width data-emoji`);
const MATH_ATTRIBUTES =
  setOf(`accent accentunder columnalign columnspacing depth display displaystyle encoding fence form height
  largeop linethickness lspace mathvariant maxsize minsize movablelimits notation rowspacing rspace scriptlevel stretchy width xmlns`);
const PANDOC_CLASSES = setOf("footnotes footnote-ref footnote-back math");
const PANDOC_STYLE = /^(?:(?:text-align: (?:left|right|center)|width: \d+%|padding-(?:left|right): 0);? ?)+$/;

/** GitHub shows these tags as text. Doing so before parsing also stops one from swallowing the page. */
export function disarmRawTextTags(html: string): string {
  return html.replace(
    /<(?=\/?(?:script|style|iframe|textarea|title|xmp|noembed|noframes|plaintext)(?:[\s/>]|$))/gi,
    "&lt;",
  );
}

function isSafeUrl(url: string, isImage: boolean): boolean {
  // Browsers skip white space and control characters when they read the scheme.
  const plain = url.replace(/[\0- ]/g, "");
  const scheme = /^([a-z][a-z\d+.-]*):/i.exec(plain)?.[1];
  return (
    scheme === undefined ||
    /^(?:https?|ftps?|mailto|tel|xmpp|ircs?|gemini|gopher|spartan|finger)$/i.test(scheme) ||
    (isImage && /^data:image\//i.test(plain))
  );
}

function keepsAttribute(node: Element, name: string, value: string, keepClasses: boolean): boolean {
  if (name === "style") return PANDOC_STYLE.test(value);
  if (MATH_TAGS.has(node.name)) return MATH_ATTRIBUTES.has(name);
  if (name === "role") return /^doc-(?:noteref|backlink|endnotes)$/.test(value);
  if (name === "name") return node.name === "a";
  if (["href", "src", "poster", "cite"].includes(name)) return isSafeUrl(value, node.name === "img");
  if (name === "srcset") return value.split(",").every((each) => isSafeUrl(each, false));
  return ATTRIBUTES.has(name) || name === "class" || (keepClasses && /^data-[\w-]+$/.test(name));
}

function cleanNode(node: ChildNode, keepClasses: boolean): ChildNode[] {
  if (!isTag(node)) return isText(node) ? [node] : [];
  sanitize(node, keepClasses);
  const allowed =
    node.name === "input" ? node.attribs["type"] === "checkbox" : TAGS.has(node.name) || MATH_TAGS.has(node.name);
  if (!allowed) return node.children;
  for (const [name, value] of Object.entries(node.attribs))
    if (!keepsAttribute(node, name, value, keepClasses)) delete node.attribs[name];
  // A code block's class is its language.
  if ("class" in node.attribs && !keepClasses && node.name !== "pre") {
    node.attribs["class"] = classesOf(node)
      .filter((name) => PANDOC_CLASSES.has(name))
      .join(" ");
    if (!node.attribs["class"]) delete node.attribs["class"];
  }
  return [node];
}

export function sanitize(parent: ParentNode, keepClasses: boolean): void {
  if (parent.children.every(isText)) return;
  setChildren(
    parent,
    parent.children.flatMap((child) => cleanNode(child, keepClasses)),
  );
}
