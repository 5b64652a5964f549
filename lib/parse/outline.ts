// A page's own title and first paragraph. Lists need them before any page is rendered.

import { shorten } from "../core/text.ts";
import { maskCode, plainText } from "./markdown.ts";

export type Outline = {
  /** The heading that titles the page: one above all prose, else the first of level one. */
  heading: { text: string; level: number; hasMarkup: boolean } | undefined;
  summary: string;
  /** Whether it is long enough for a table of contents. */
  long: boolean;
};

const HASH_HEADING = /^ {0,3}(#{1,6})[ \t]+(.+)$/gm;
const ANY_HEADING =
  /^ {0,3}(#{1,6})[ \t]+(.+)$|^ {0,3}([^\s>#|*+-].*)\n {0,3}(=+|-+)[ \t]*$|<h([1-6])\b[^<>]*>([^]{0,1000}?)<\/h\5>/gm;
const NOT_A_PARAGRAPH =
  /^(?: {4}|\t| {0,3}(?:[>|]|[-*+][ \t]|\d+[.)][ \t]|[-*_ ]{3,}$|\[[^\]]+\]:|\$\$|:::|<(?:table|pre|details|style|script|ul|ol)\b))|\n\s*\|? *:?-+:? *\|/;
const SUMMARY_LENGTH = 240;

function firstParagraph(markdown: string): string {
  for (const [block] of markdown.matchAll(/^[ \t]*\S.*(?:\n(?![ \t]*(?:[-*+>] |$)).+)*/gm)) {
    if (NOT_A_PARAGRAPH.test(block)) continue;
    const text = plainText(block.slice(0, SUMMARY_LENGTH * 8).replaceAll("\n", " "));
    if (/[\p{L}\p{N}]/u.test(text) && !/^https?:\S+$/.test(text)) return shorten(text, SUMMARY_LENGTH);
  }
  return "";
}

export function withoutComments(markdown: string): string {
  return markdown.includes("<!--") ? markdown.replace(/<!--[^]*?(?:-->|$)/g, "") : markdown;
}

export function outlineOf(markdown: string): Outline {
  const text = withoutComments(maskCode(markdown));
  // The other forms are rare, and slow to look for.
  const pattern = text.includes("<h") || /\n {0,3}[=-]+[ \t]*$/m.test(text) ? ANY_HEADING : HASH_HEADING;
  const matches = [...text.matchAll(pattern)];
  const levelOf = ([, hashes, , , underline, digit]: RegExpExecArray): number =>
    hashes?.length ?? (underline ? (underline.startsWith("=") ? 1 : 2) : Number(digit));
  const [first] = matches;
  const opening = firstParagraph(first ? text.slice(0, first.index) : text);
  const titling = opening === "" ? first : matches.find((match) => levelOf(match) === 1);
  const written = (titling?.[2] ?? titling?.[3] ?? titling?.[6] ?? "")
    .slice(0, 1000)
    .trim()
    .replace(/ #+$| \{#[^{}]*\}$/, "");
  const title = plainText(written.replaceAll("\n", " "));
  return {
    heading:
      titling && title
        ? { text: title, level: levelOf(titling), hasMarkup: title !== written || /:\w+:|\$/.test(title) }
        : undefined,
    summary: opening || firstParagraph(text.replace(pattern, "\n")),
    long: matches.length >= 6 || (matches.length >= 3 && markdown.length > 2000),
  };
}
