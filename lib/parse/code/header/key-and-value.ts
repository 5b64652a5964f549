// Splits a line such as `Author: Ada` into its key and value.

import { type CommentLine, indentOf } from "./comments.ts";
import { isUsualKey } from "./keys.ts";
import { looseFieldOf } from "./loose.ts";

export type KeyedLine = {
  key: string;
  value: string;
  /** The column of the separator, by which headers often align their keys. */
  colon: number;
};

// A key may have a locale in brackets, and be padded with dots or underscores up to a plain or full-width colon.
const WITH_COLON =
  /^\s*(\p{L}[\p{L}\p{M}\p{N}_ ()/-]{0,39}?(?:\[[\w-]{2,7}\]| #)?)[\s._]{0,40}(?::(?:\\\\$|(?![/:\\]))|：)(.*)$/su;
/** As in `=Usage:`, `- Author:` and `**Author:**`. */
const DECORATED = /^(\s*)([-=*+#>%!$@|•■□●◆◇★☆▼※]{1,3} {0,4})([^:：*]{1,50})\**([:：])\**/u;

/** A quick test, which most lines fail. */
const SEPARATOR = /[:：=\]】>]|\S(?:\t| [-–— \t])/;

function withColon(text: string): KeyedLine | undefined {
  const [, key, value = ""] = WITH_COLON.exec(text) ?? [];
  if (!key || key.split(" ").length > 4 || (/^\S/.test(value) && /^(?:mailto|.*\d)$/.test(key))) return undefined;
  // Chinese and Japanese have no spaces, so a long "key" is really a sentence.
  if (/[\u3040-\u9fff]/.test(key) && key.replaceAll(" ", "").length > 8 && !isUsualKey(key)) return undefined;
  return { key, value, colon: indentOf(text) + text.trimStart().search(/[:：]/) };
}

/**
 * A bullet or a separator other than a colon is accepted only with a known key, since lists and sentences have those
 * too.
 */
export function keyAndValue(line: CommentLine): KeyedLine | undefined {
  const { text } = line;
  if (!SEPARATOR.test(text)) return undefined;
  const plain = withColon(text);
  if (plain) return plain;
  const bare = withColon(
    text.replace(DECORATED, (_, margin, mark, key, colon) => margin + " ".repeat(mark.length) + key + colon),
  );
  if (bare) return isUsualKey(bare.key) && /^\P{Ll}/u.test(bare.key) ? bare : undefined;
  const loose = looseFieldOf(line);
  if (!loose || !isUsualKey(loose.key) || /^\p{Ll}/u.test(loose.key)) return undefined;
  return {
    key: loose.key,
    value: ` ${loose.value}`,
    colon: indentOf(text) + text.trimStart().lastIndexOf(loose.value) - 1,
  };
}
