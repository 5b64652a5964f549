// Rewrites MkDocs' `!!! note` as the alert of GitHub that is most like it.

import { ADMONITION } from "../block-parser.ts";
import type { Block, Container } from "../blocks.ts";
import { type Edit, edited } from "../edits.ts";
import { marginOf } from "../margin.ts";
import { linesOf } from "../tables.ts";
import { type MarkdownTree, parseMarkdown } from "../tree.ts";

const ALERTS = Object.entries({
  TIP: /^(?:tip|hint|success|check|done)$/i,
  IMPORTANT: /^important$/i,
  WARNING: /^(?:warning|attention)$/i,
  CAUTION: /^(?:caution|danger|error|failure|fail|bug)$/i,
});
const MOST_LEVELS = 4;

function asAlert(markdown: string, { from, to }: Container, margin: string): Edit[] {
  const [head, ...lines] = linesOf({ from, text: markdown.slice(from, to).replace(/(?<![\s>])\s*\n[\s>]*$/, "") });
  ADMONITION.lastIndex = 0;
  const [, name = "", given] = ADMONITION.exec(head?.text ?? "") ?? [];
  const kind = ALERTS.find(([, names]) => names.test(name))?.[0] ?? "NOTE";
  const title = given?.trim() ?? (kind === name.toUpperCase() ? "" : name.charAt(0).toUpperCase() + name.slice(1));
  const opening = [`> [!${kind}]`, ...(title ? [`> **${title}**`] : []), ">"].join(`\n${margin}`);
  const indent = new RegExp(String.raw`^[ >]{${margin.length}}(?: {4}|\t)|^[\s>]*$`);
  return [
    { from, to: from + (head?.text.length ?? 0), text: opening },
    ...lines.flatMap((line) => {
      const length = indent.exec(line.text)?.[0].length;
      return length === undefined ? [] : { from: line.from, to: line.from + length, text: `${margin}> ` };
    }),
  ];
}

function isAdmonition({ kind }: Container): boolean {
  return kind === "admonition";
}

/** Each round takes the outermost ones. */
export function withAlerts(tree: MarkdownTree, rounds = MOST_LEVELS): MarkdownTree {
  const markdown = tree.text;
  if (rounds === 0 || !/(?:!!!|\?\?\?\+?) +[a-z]/i.test(markdown)) return tree;
  const isHead = ({ containers, from }: Block): boolean => containers.find(isAdmonition)?.from === from;
  const edits = [...tree.blocks()].filter(isHead).flatMap(({ containers }) => {
    const own = containers.at(-1);
    return own ? asAlert(markdown, own, marginOf(markdown, containers.slice(0, -1))) : [];
  });
  return edits.length > 0 ? withAlerts(parseMarkdown(edited(markdown, edits)), rounds - 1) : tree;
}
