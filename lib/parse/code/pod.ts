// Reads Perl's POD, wherever in a file it stands. Scripts in other languages borrow it too: in a here-document, in
// a docstring, or with a comment mark before each line.

import { ownValue } from "../../core/collections.ts";
import type { CommentLine } from "./header/comments.ts";

export type PodSection = {
  /** The heading as written, such as `SEE ALSO`, without formatting codes. */
  title: string;
  /** 1 for `=head1`, 2 for `=head2`. */
  level: number;
  /** The heading's line. */
  line: number;
  /** Up to the next heading, with commands such as `=item` and with formatting codes, which `plainPod` removes. */
  lines: CommentLine[];
};

/** Captures the margin first: the indent or comment mark before each line of POD in other languages. */
const COMMAND = /^([ \t]{0,8}|#{1,3} {0,4}|\/\/ {0,4})=([a-z]+)(\d?)(?:[ \t]+(.*)|$)/;
/** Closes the comment or docstring around POD that has no `=cut`. */
const CLOSING_MARK = /^\s*(?:"""|'''|\*\/)$/;

/** Undefined for a line of code, which ends POD that is written in comments. */
function withoutMargin(line: string, margin: string): string | undefined {
  const mark = margin.trim();
  if (line.startsWith(margin)) return line.slice(margin.length);
  if (mark === "" || line === "") return line.trimStart();
  return line.startsWith(mark) ? line.slice(mark.length) : undefined;
}

/** All the sections of a file, in order. Parts for other formats, between `=begin html` and `=end`, are left out. */
export function podSections(source: string): PodSection[] {
  if (!source.includes("=head")) return [];
  const sections: PodSection[] = [];
  let margin: string | undefined;
  let isForeign = false;
  for (const [at, written] of source.split("\n").entries()) {
    if (margin === undefined && !written.includes("=")) continue;
    const line = written.trimEnd();
    const [, before = "", command, level, argument = ""] = COMMAND.exec(line) ?? [];
    // Inside POD, an indented or commented command is an example. Outside POD, it starts some only if it is a heading.
    const isCommand =
      command && (margin === undefined ? before === "" || command === "head" : !isExample(before, margin));
    if (isCommand) margin ??= before;
    if (margin === undefined) continue;
    const text = isCommand ? line.slice(before.length) : withoutMargin(line, margin);
    // Ruby's block comments end with a bare `=end`.
    const isEnd = command === "cut" || (isCommand && command === "end" && !isForeign);
    if (text === undefined || isEnd || CLOSING_MARK.test(line)) [margin, isForeign] = [undefined, false];
    else if (isCommand && (command === "begin" || command === "end"))
      isForeign = command === "begin" && argument !== "";
    else if (isForeign) continue;
    else if (isCommand && command === "head")
      sections.push({ title: plainPod(argument), level: Number(level || 1), line: at + 1, lines: [] });
    else sections.at(-1)?.lines.push({ text, line: at + 1 });
  }
  return sections;
}

function isExample(before: string, margin: string): boolean {
  return margin === "" && before !== "";
}

/** The first section whose heading matches, such as `/^authors?\b/i`. */
export function podSection(sections: PodSection[], title: RegExp): PodSection | undefined {
  return sections.find((section) => section.level <= 2 && title.test(section.title));
}

const ESCAPES: Record<string, string> = { lt: "<", gt: ">", sol: "/", verbar: "|", amp: "&", quot: '"' };
const CODE = /([BCEFILSXZ])(?:<{2,4} +([^]{1,500}?) +>{2,4}|<([^<>]{0,500})>)/g;
const DEEPEST = 4;

/**
 * Replaces escaped angle brackets by control characters for now, so that they do not close a surrounding formatting
 * code.
 */
function hidden(text: string): string {
  return text.replaceAll("<", "\x01").replaceAll(">", "\x02");
}

function wordsOf(letter: string, inner: string): string {
  if (letter === "X" || letter === "Z") return "";
  if (letter === "E") {
    const point = /^(?:\d{2,5}|0x[\da-f]{2,4})$/i.test(inner) ? String.fromCodePoint(Number(inner)) : "";
    return ownValue(ESCAPES, inner) ?? (/^\P{C}$/u.test(point) ? point : `E<${inner}>`);
  }
  const [label = "", target] = inner.split("|");
  if (letter !== "L" || target === undefined) return inner;
  return /^https?:/.test(target) ? `[${label}](${target})` : label;
}

/** Without formatting codes: `B<bold>` gives `bold`, and `L<docs|https://a.example>` a Markdown link. */
export function plainPod(text: string): string {
  if (!text.includes("<")) return text;
  let rest = text;
  for (let depth = 0; depth < DEEPEST; depth++)
    rest = rest.replace(CODE, (_, letter: string, wide?: string, narrow?: string) =>
      hidden(wordsOf(letter, wide ?? narrow ?? "")),
    );
  return rest.replaceAll("\x01", "<").replaceAll("\x02", ">");
}
