// What a reader sees of Markdown, as text.

import { decodeHTML } from "entities/decode";
import { emojiNamed } from "./emoji.ts";
import { flattened, type Inline, inlinesOf } from "./inlines.ts";

export const MAY_HOLD_MARKUP = /[\\&`<*_~[]|:[\w+-]/;

const UNSEEN = /^(?:Image|Citation|Comment|ProcessingInstruction|LinkTitle|LinkLabel|\w+Mark)$/;
// GitHub shows these tags as text.
const SHOWN_TAG = /^<\/?(?:script|style|iframe|title|textarea)\b/i;

/** Whether the page defines the link `[label]`. */
export type IsDefined = (label: string) => boolean;

function wordsOf(text: string, isDefined: IsDefined): string {
  return text
    .replace(/\[\[(?:[^[\]|]*\|)?([^\s[\]|][^[\]|]*)(?<!\s)\]\]/g, "$1")
    .replace(/\[([^[\]]+)\]/g, (whole, label: string) => (isDefined(label) ? label : whole));
}

function between(text: string, from: number, to: number, inlines: Inline[], isDefined: IsDefined): string {
  let [seen, done] = ["", from];
  for (const inline of inlines.filter(({ name }) => name !== "Shortcut")) {
    seen += wordsOf(text.slice(done, inline.from), isDefined) + seenOf(text, inline, isDefined);
    done = inline.to;
  }
  return seen + wordsOf(text.slice(done, to), isDefined);
}

function seenOf(text: string, inline: Inline, isDefined: IsDefined): string {
  const { name, from, to, children } = inline;
  const written = text.slice(from, to);
  if (UNSEEN.test(name)) return "";
  if (name === "Escape") return written.slice(1);
  if (name === "Entity") return decodeHTML(written);
  if (name === "Emoji") return emojiNamed(written.slice(1, -1)) ?? written;
  if (name === "HardBreak") return " ";
  if (name === "HTMLTag") return SHOWN_TAG.test(written) ? written : /^<br\b/i.test(written) ? " " : "";
  if (name === "Autolink") return written.slice(1, -1);
  if (name === "InlineCode") return text.slice(children[0]?.to, children[1]?.from).trim();
  if (name !== "Link") return children.length > 0 ? between(text, from, to, children, isDefined) : written;
  const end = children.filter((child) => child.name === "LinkMark")[1]?.from ?? to;
  const words = between(
    text,
    from,
    end,
    children.filter((child) => child.to <= end),
    isDefined,
  );
  const rest = text.slice(end + 1, to);
  // Neither `[a [b]]` nor `table[i][j]` is a link.
  const isLink =
    rest.startsWith("(") || isDefined(rest.slice(1, -1) || words) || (rest && !/\w/.test(text[from - 1] ?? ""));
  return isLink ? words : `[${words}]${rest}`;
}

/** `A [*b*](c) &amp; d` gives `A b & d`. */
export function plainText(inline: string, isDefined: IsDefined = () => false): string {
  if (!MAY_HOLD_MARKUP.test(inline)) return inline.trim();
  return between(inline, 0, inline.length, inlinesOf(inline), isDefined).trim();
}

/** The inline links, such as `[text](target)`. */
export function linksIn(inline: string): { text: string; target: string; from: number; to: number }[] {
  return flattened(inline.includes("](") ? inlinesOf(inline) : []).flatMap((link) => {
    const url = link.name === "Link" && link.children.find(({ name }) => name === "URL");
    if (!url) return [];
    const target = inline.slice(url.from, url.to).replace(/^<(.*)>$/, "$1");
    return [{ text: seenOf(inline, link, () => false).trim(), target, from: link.from, to: link.to }];
  });
}
