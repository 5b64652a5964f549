// Readers' comments that are kept in a post's own file, below a heading of their own.

import type { ParentNode } from "domhandler";
import { element, setChildren } from "../../finish/dom.ts";
import { blocksOf } from "../../parse/prose/markdown/mod.ts";
import { markIn, markOf } from "./marks.ts";

/** `post` is the text above the heading. Each heading one level below it starts a comment. */
export function withCommentsMarked(text: string, title: string): { text: string; post: string; count?: number } {
  const headings = [...blocksOf(text)].filter(({ kind, containers }) => kind === "heading" && containers.length === 0);
  const start = headings.find((heading) => heading.text.toLowerCase() === title.toLowerCase());
  if (!start) return { text, post: text };
  const post = text.slice(0, text.lastIndexOf("\n", start.from) + 1);
  const count = headings.filter(({ from, level }) => from > start.from && level === start.level + 1).length;
  return { text: `${post}\n${markOf({ kind: "comments", text: "" })}\n\n${text.slice(post.length)}`, post, count };
}

export function setCommentsApart(root: ParentNode): void {
  const at = root.children.findIndex((node) => markIn(node)?.kind === "comments");
  if (at === -1) return;
  const section = element("section", { id: "site.comments" }, root.children.slice(at + 1));
  setChildren(root, [...root.children.slice(0, at), section]);
}
