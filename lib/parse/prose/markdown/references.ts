// The addresses that a text links or shows, outside its code and comments.

import { decodeHTML } from "entities/decode";
import { withoutComments } from "../outline.ts";
import type { Block } from "./blocks.ts";
import { proseOf } from "./code.ts";
import { definedBy } from "./definitions.ts";
import { flattened, inlinesOf } from "./inlines.ts";
import type { MarkdownTree } from "./tree.ts";

const ATTRIBUTE = /\s(src|href|poster|srcset)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi;

export function addressesInHtml(html: string): string[] {
  return [...withoutComments(html).matchAll(ATTRIBUTE)].flatMap(([, name = "", ...values]) => {
    const value = decodeHTML(values.join("")).trim();
    return name.toLowerCase() === "srcset" ? value.split(",").map((each) => each.trim().split(/\s/)[0] ?? "") : value;
  });
}

function asMeant(written: string): string {
  return decodeHTML(written.replace(/^<(.*)>$/, "$1").replace(/\\([!-/:-@[-`{-~])/g, "$1"));
}

function addressesOf(block: Block): string[] {
  if (block.kind === "html") return addressesInHtml(block.text);
  if (block.kind === "definition") return [asMeant(definedBy(block).address)];
  return proseOf(block).flatMap(({ text }) =>
    flattened(/\]\(|</.test(text) ? inlinesOf(text) : []).flatMap(({ name, from, to }) =>
      name === "URL" ? asMeant(text.slice(from, to)) : name === "HTMLTag" ? addressesInHtml(text.slice(from, to)) : [],
    ),
  );
}

export function addressesIn(tree: MarkdownTree): string[] {
  return [...tree.blocks()].flatMap(addressesOf);
}
