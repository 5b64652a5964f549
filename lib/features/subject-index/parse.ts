// A page's entries in the subject index: `terms: [..]`, and `<!-- term: .. -->`, which shows nowhere.

import { decodeHTML } from "entities/decode";
import { unsealed } from "../../core/sealed.ts";
import { slugify } from "../../core/text.ts";
import type { Data } from "../../core/yaml.ts";
import type { Document } from "../../parse/prose/document.ts";
import {
  type Block,
  edited,
  type Inline,
  inlinesOf,
  type MarkdownTree,
  maskAllCode,
  parseMarkdown,
  plainText,
  proseOf,
  treeOf,
} from "../../parse/prose/markdown/mod.ts";

export type Subject = {
  /** The subject, and perhaps one below it: `sorting > stable`. */
  names: string[];
  /** Undefined for the page as a whole. */
  anchor: string | undefined;
  /** The heading that it stands under. */
  section: string | undefined;
};

const MAY_HOLD_MARKS = /<!--\s?term:/;

function namesOf(subject: string): string[] {
  const [first = "", ...rest] = subject.split(/\s>\s/).map((name) => name.replace(/\s+/g, " ").trim());
  return first ? [first, rest.join(", ")].filter(Boolean) : [];
}

/**
 * Returns a function that reads one page's comments in order and gives each term mark an anchor. The anchors hold a
 * dot, so they cannot clash with a heading's. The parse and finish stages both use this, and so agree.
 */
export function markReader(): (comment: string) => { names: string[]; anchor: string } | undefined {
  const counts = new Map<string, number>();
  return (comment) => {
    const names = namesOf(decodeHTML(/^\s?term:(.{1,500})$/s.exec(comment)?.[1] ?? ""));
    if (names.length === 0) return undefined;
    const slug = slugify(names.join(" ")) || "sign";
    const count = (counts.get(slug) ?? 0) + 1;
    counts.set(slug, count);
    return { names, anchor: `term.${slug}${count > 1 ? `.${count}` : ""}` };
  };
}

function commentsInHtml(html: string): string[] {
  return html
    .split("<!--")
    .slice(1)
    .flatMap((rest) => (rest.includes("-->") ? [rest.slice(0, rest.indexOf("-->"))] : []));
}

/** A picture's description becomes an attribute, which holds no comment. */
function commentsAmong(inlines: Inline[], text: string): string[] {
  return inlines.flatMap(({ name, from, to, children }) =>
    name === "Comment" ? [text.slice(from + 4, to - 3)] : name === "Image" ? [] : commentsAmong(children, text),
  );
}

function commentsIn(block: Block): string[] {
  if (!MAY_HOLD_MARKS.test(block.text)) return [];
  if (block.kind === "html") return commentsInHtml(block.text);
  return proseOf(block).flatMap(({ text }) => commentsAmong(inlinesOf(text), text));
}

function marksIn(tree: MarkdownTree, isHtml: boolean): Subject[] {
  const read = markReader();
  const placed = (comments: string[], section?: string): Subject[] =>
    comments.flatMap((comment) => read(comment) ?? []).map((mark) => ({ ...mark, section }));
  if (isHtml) return placed(commentsInHtml(tree.text));
  let section: string | undefined;
  return [...tree.blocks()].flatMap((block) => {
    if (block.kind === "heading") section = plainText(block.text);
    return placed(commentsIn(block), section);
  });
}

/** Only a list counts, since `terms: 30 days net` is meant for some template. */
export function subjectsOf(listed: Data, head: string, tree: MarkdownTree, isHtml: boolean): Subject[] {
  const isList = Array.isArray(listed) && listed.every((each) => typeof each !== "object");
  // Comments above all text are taken for front matter, and so are not in the body.
  const above = /^\s*<!--/.test(head) ? marksIn(parseMarkdown(head), true).map(({ names }) => names) : [];
  const own = [...(isList ? listed.map((each) => namesOf(String(each))) : []), ...above];
  return [
    ...own.flatMap((names) => (names.length > 0 ? [{ names, anchor: undefined, section: undefined }] : [])),
    ...(MAY_HOLD_MARKS.test(tree.text) ? marksIn(tree, isHtml) : []),
  ];
}

export function findSubjects({ source, body, format }: Document): Subject[] | undefined {
  const { data, head } = unsealed(source);
  const found = subjectsOf(data["terms"], head, unsealed(treeOf(body)), format === "html");
  return found.length > 0 ? found : undefined;
}

/** Escapes `--` in marks such as `<!-- term: --force -->`, since an older pandoc would read that comment as text. */
export function withEscapedMarks(tree: MarkdownTree): string {
  const { text: markdown } = tree;
  if (!MAY_HOLD_MARKS.test(markdown)) return markdown;
  const marks = [...maskAllCode(tree).matchAll(/(?<=(?<!\\)<!--\s?term:)[^]{1,500}?(?=-->)/g)];
  const edits = marks.map(({ index: from, 0: { length } }) => {
    return { from, to: from + length, text: markdown.slice(from, from + length).replace(/-(?=-|$)/g, "&#45;") };
  });
  return edited(markdown, edits);
}
