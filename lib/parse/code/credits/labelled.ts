// Finds `Author: Ada` where the header readers see no field: inside another field such as `.NOTES`, next to a second
// label on one line, in a comment below the first code, or as a heading above its value.

import { memoize } from "../../../core/collections.ts";
import type { Finding } from "../../../core/fact.ts";
import { type CommentLine, isRuler } from "../header/comments.ts";
import { knownKey, type Meaning } from "../header/keys.ts";

/** A label starts a line, or follows the previous value after a gap or a separator. */
const LABEL =
  /(?:^|\s{2}|\t|[|,;] )[^\p{L}\p{N}<]{0,8}(\p{L}[\p{L} ()]{0,24}?)[\])】*]{0,2}[ \t._]{0,30}(?:[:：=]|(?<=[\]】]|\s\s|\t|\.{3})| [-–] |$)/gu;

/** A quick test, which most lines fail. */
const SEPARATOR = /[:：=\]】\t]|\s\s|\.{3}| [-–] /;
const LONGEST_HEADING = 40;

/** Each line is searched for authors and for versions. */
const labelsOf = memoize(({ text }: CommentLine) => {
  const written = text.slice(0, 300).trim();
  return written.length > LONGEST_HEADING && !SEPARATOR.test(written) ? [] : [...labelsIn(written)];
}, new WeakMap());

function* labelsIn(text: string): Generator<{ key: string; value: string }> {
  for (const { 0: found, 1: key = "", index } of text.matchAll(LABEL)) {
    const value = text.slice(index + found.length).replace(/^[\s:：=.-]+/, "");
    // Skip words inside a sentence, such as `version` in `needs the host, version=7`.
    const isClause = /^[,;]/.test(found) && /^\p{Ll}/u.test(key) && !/[:：]/.test(text.slice(0, index));
    if (!isClause && (value !== "" || index === 0)) yield { key: key.trim(), value };
  }
}

/** The lines below a heading, up to an empty one or the next label. */
function valueBelow(lines: CommentLine[]): string {
  const texts = lines.map(({ text }) => text.slice(0, 300)).filter((text) => !isRuler(text));
  const written = texts.slice(texts[0]?.trim() === "" ? 1 : 0);
  const end = written.findIndex(
    (text) => !/[\p{L}\p{N}]/u.test(text) || (/^\W*[\p{L} ]+(?::(?!\/)|$)/u.test(text) && /:|^[^a-z]*$/.test(text)),
  );
  return written.slice(0, end !== -1 ? end : /^\W*v?\d/.test(written[0] ?? "") ? undefined : 1).join("\n");
}

/** The values of the best label with that meaning that `read` accepts. A change log has the label many times. */
export function labelledIn<Value>(
  lines: CommentLine[],
  meaning: Meaning,
  read: (value: string) => Value | undefined,
): Finding<Value>[] {
  const found = lines.flatMap((comment, at) =>
    labelsOf(comment).flatMap(({ key, value: beside }) => {
      const { text, line } = comment;
      const known = knownKey(key);
      if (known?.meaning !== meaning || (beside === "" && /^\p{Ll}/u.test(key) && !text.includes(":"))) return [];
      // A parameter may be called `by`.
      if (key === "by" && /^\p{Ll}+ /u.test(beside)) return [];
      // A lower-case `version: 9` with no dot is probably sample output.
      if (meaning === "version" && /^\p{Ll}/u.test(key) && !beside.includes(".")) return [];
      const value = read(beside || valueBelow(lines.slice(at + 1, at + (meaning === "version" ? 40 : 7))));
      return value === undefined ? [] : [{ rank: known.rank, finding: { value, line, rule: `the label "${key}"` } }];
    }),
  );
  const best = Math.min(...found.map(({ rank }) => rank));
  return found.filter(({ rank }) => rank === best).map(({ finding }) => finding);
}
