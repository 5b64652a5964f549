// `[TOC]` and similar marks, which ask for a table of contents.

import type { Split } from "./front-matter/mod.ts";
import { edited, parseMarkdown } from "./markdown/mod.ts";

const MAY_HOLD_MARK = /\[_?toc_?\]|\{:\s?toc\}/i;
const MARK = /^(?:\[toc\]|\[\[_?toc_?\]\])$/i;
/** kramdown puts the table in the place of a list of one item. */
const LIST_MARK = /^(?:[*+-]|1\.) .*\n[ \t]*\{:\s?toc\}$/;

/** The template decides where the table goes, so the mark is blanked and `toc` is set instead. */
export function withoutTocMark(split: Split): Split {
  const { data, body } = split;
  if (!MAY_HOLD_MARK.test(body)) return split;
  const tree = parseMarkdown(body);
  if (tree.definition("toc") !== undefined) return split;
  const edits = [...tree.blocks()].flatMap(({ kind, from: start, text, containers: [outer] }) => {
    const [from, to] = [outer?.from ?? start, start + text.trimEnd().length];
    const written = kind === "paragraph" && start - from < 8 ? body.slice(from, to) : "";
    return (outer ? LIST_MARK : MARK).test(written) ? [{ from, to, text: written.replace(/.+/g, "") }] : [];
  });
  return edits.length === 0 ? split : { ...split, data: { toc: true, ...data }, body: edited(body, edits) };
}
