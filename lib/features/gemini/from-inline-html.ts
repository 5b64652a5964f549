// Converts inline HTML to plain text and a list of its links and pictures, since Gemtext has no inline markup.

import { type ChildNode, type Element, isTag, isText } from "domhandler";
import { classesOf, elementsIn, textIn } from "../../finish/dom.ts";

export type Link = { address: string; label: string };

/** `text` has a line break for each `<br>`. */
export type Run = { text: string; links: Link[]; isOnlyLinks: boolean };

const UNSEEN = ["script", "style", "template", "svg", "source"];
const EMBEDDED = ["img", "video", "audio", "iframe"];
const APART = /^(?:p|div|li|h\d|t[dh])$/;

function formulaOf(math: Element): string {
  const tex = elementsIn(math).find(({ name }) => name === "annotation");
  return tex ? `$${tex.children.map(textIn).join("").trim()}$` : textIn(math);
}

export function runOf(nodes: ChildNode[]): Run {
  const links: Link[] = [];
  let unlinked = "";

  function wordsOfElement(node: Element, inLink: boolean): string {
    const { name, attribs, children } = node;
    const inner = (isLinked = inLink): string => children.map((child) => wordsOf(child, isLinked)).join("");
    if (UNSEEN.includes(name) || classesOf(node).includes("footnote-back")) return "";
    if (name === "br") return "\n";
    if (name === "input") return "checked" in attribs ? "[x] " : "[ ] ";
    if (name === "math") return plain(formulaOf(node), inLink);
    if (classesOf(node).includes("footnote-ref")) return plain(`[${textIn(node)}]`, inLink);
    if (EMBEDDED.includes(name)) {
      const address = attribs["src"] ?? elementsIn(node).find((each) => each.attribs["src"])?.attribs["src"];
      const label = attribs["alt"] || attribs["title"] || "";
      // A picture within a link, such as a badge, stands for that link.
      if (address && !inLink) links.push({ address, label });
      return label;
    }
    if (name === "a" && attribs["href"] && !inLink) {
      const label = inner(true);
      links.push({ address: attribs["href"], label: label === attribs["href"] ? "" : label });
      return label;
    }
    if (name === "del" || name === "s") return `~~${inner()}~~`;
    if (name === "code" && !inLink) return `\`${inner()}\``;
    return APART.test(name) ? ` ${inner()} ` : name === "sup" ? `^${inner()}` : inner();
  }

  function plain(text: string, inLink: boolean): string {
    if (!inLink) unlinked += text;
    return text.replace(/[\r\n]/g, " ");
  }

  function wordsOf(node: ChildNode, inLink: boolean): string {
    return isText(node) ? plain(node.data, inLink) : isTag(node) ? wordsOfElement(node, inLink) : "";
  }

  const text = nodes.map((node) => wordsOf(node, false)).join("");
  return { text, links, isOnlyLinks: links.length > 0 && /^[\s|·•,.]*$/.test(unlinked) };
}
