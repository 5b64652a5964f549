// `*[HTML]: Hyper Text Markup Language`, as in PHP Markdown Extra.

import { type ChildNode, isTag, isText, type ParentNode } from "domhandler";
import { escapeRegExp } from "../../core/text.ts";
import { element, setChildren } from "../../finish/dom.ts";
import type { Edit } from "../../parse/prose/markdown/mod.ts";
import { markOf } from "./marks.ts";

const DEFINITION = /^ {0,3}\*\[([^[\]\n]{1,100})\]:(.*)$/gm;
const VERBATIM = ["abbr", "code", "pre", "kbd", "samp", "math", "script", "style", "textarea"];

export function abbreviationEdits(_text: string, prose: string): Edit[] {
  return [...prose.matchAll(DEFINITION)].map(({ 0: line, index }) => ({
    from: index,
    to: index + line.length,
    text: markOf({ kind: "abbreviation", text: line }),
  }));
}

/** `definitions` are the lines as they were written. */
export function applyAbbreviations(root: ParentNode, definitions: string[]): void {
  const found = [...definitions.join("\n").matchAll(DEFINITION)];
  const meanings = new Map(found.map(([, word = "", meaning = ""]) => [word.trim(), meaning.trim()]));
  meanings.delete("");
  if (meanings.size === 0) return;
  const words = [...meanings.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  // A `[[wiki link]]` is matched too, so that it stays in one piece.
  const pattern = new RegExp(
    String.raw`(\[\[[^[\]]*\]\]|(?<![\p{L}\p{N}_])(?:${words.join("|")})(?![\p{L}\p{N}_]))`,
    "u",
  );
  const explained = (part: string, at: number): ChildNode | string => {
    const title = at % 2 === 1 ? meanings.get(part) : undefined;
    return title === undefined ? part : element("abbr", title ? { title } : {}, [part]);
  };
  function visit(parent: ParentNode): void {
    const children = parent.children.flatMap((node): (ChildNode | string)[] => {
      if (isTag(node) && !VERBATIM.includes(node.name)) visit(node);
      return isText(node) ? node.data.split(pattern).map(explained) : [node];
    });
    setChildren(parent, children);
  }
  visit(root);
}
