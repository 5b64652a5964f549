// Escapes text for Markdown, using entities since those work in every dialect.

import { asEntity } from "../../core/text.ts";

// A dot or a hyphen within a word is harmless, and left readable. After `www` a dot would start a link.
const SPECIAL = /(?<=www)\.|(?<![\p{L}\p{N}])[.-]|[.-](?![\p{L}\p{N}])|[!-+:-@[-`{-~]/giu;
// eslint-disable-next-line no-control-regex -- these are the characters that HTML forbids
const UNWRITABLE = /[\0-\x08\x0e-\x1f\x7f-\x9f]/g;

/** For HTML, between tags or in an attribute. */
export function asHtmlText(text: string): string {
  return text.replace(UNWRITABLE, "\ufffd").replace(/[^\p{L}\p{M}\p{N}.,/-]/gu, asEntity);
}

/** For a place within a line, such as an image's description. Line breaks become spaces. */
export function asInlineText(text: string): string {
  return text
    .replace(/[ \t\n\v\f\r]+/g, " ")
    .replace(UNWRITABLE, "\ufffd")
    .replace(SPECIAL, asEntity)
    .replace(/^ | $/g, asEntity);
}

/** For running text. An empty comment also keeps the finish stage from reading `[[this]]` and `[!NOTE]` as markup. */
export function asProse(text: string): string {
  return asInlineText(text).replace(/&#91;(?=&#(?:91|33);)/g, "$&<!-- -->");
}

/** For a link's address or a part of one. What is percent-encoded already stays so. */
export function asAddress(text: string): string {
  return text.replace(/[\0- "$'()*<>[\\\]^`{|}\x7f]|&(?=#?\w+;)/g, (char) => {
    return `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
  });
}

export function longestRun(text: string, mark: "`" | "~"): number {
  return (text.match(mark === "`" ? /`+/g : /~+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** A fence that nothing in the code can close. */
export function fenceFor(code: string, mark: "`" | "~" = "`"): string {
  return mark.repeat(Math.max(3, longestRun(code, mark) + 1));
}
