// Markup that pandoc's Markdown cannot express is passed through pandoc as an HTML comment, and then applied to the
// HTML.

import { type ChildNode, isComment } from "domhandler";
import { decodePath } from "../../core/paths.ts";

export const MARK_START = "codeshelf-extra ";

export type Mark = { kind: string; text: string };

export function markOf({ kind, text }: Mark): string {
  return `<!--${MARK_START}${kind} ${encodeURIComponent(text).replaceAll("-", "%2D")}-->`;
}

export function markIn(node: ChildNode): Mark | undefined {
  if (!isComment(node) || !node.data.startsWith(MARK_START)) return undefined;
  const [, kind = "", text = ""] = node.data.split(" ");
  return { kind, text: decodePath(text) };
}
