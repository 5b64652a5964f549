// `<!-- key: value -->`: one key to a comment or several, invisible on GitHub.

import type { Data } from "../../../core/yaml.ts";
import { maskCode, parseMarkdown } from "../markdown/mod.ts";
import { type FormReader, looseValue } from "./form.ts";

// Further down, a comment is more likely a note, so only these keys count there.
const KEYS_ANYWHERE = /^(?:title|description|category|order|date|tags|draft)$/i;

const MAY_HOLD_KEY = /<!--\s*[a-z][\w-]*\s*:/i;

/** Blanks fenced code. Nearly always the keys stand above all code, and the text need not be parsed for that. */
function withoutCode(text: string): string {
  const fence = text.search(/```|~~~/);
  const isClear = fence === -1 || !MAY_HOLD_KEY.test(text.slice(fence));
  return isClear ? text : maskCode(parseMarkdown(text));
}

export const readComments: FormReader = (text) => {
  if (!MAY_HOLD_KEY.test(text)) return undefined;
  const pairs: [string, Data][] = [];
  let length = 0;
  for (const comment of withoutCode(text).matchAll(/<!--(?<=(?:^ {0,3}|--> *)<!--)((?:(?!<!--)[^])*?)-->[ \t]*\n?/gm)) {
    const leading = text.slice(length, comment.index).trim() === "";
    const lines = (comment[1] ?? "")
      .trim()
      .split("\n")
      .map((line) => /^\s*([a-z][\w-]*)\s*:(?!\/\/)(.*)$/i.exec(line));
    // `<!-- codeshelf:start -->` marks a table.
    if (!lines.every((line) => line !== null) || /^ ?codeshelf:(?:start|end) ?$/.test(comment[1] ?? "")) continue;
    for (const [, key = "", value = ""] of lines)
      if (leading || KEYS_ANYWHERE.test(key)) pairs.push([key, looseValue(value)]);
    if (leading) length = comment.index + comment[0].length;
  }
  return pairs.length > 0 ? { data: Object.fromEntries(pairs), length } : undefined;
};
