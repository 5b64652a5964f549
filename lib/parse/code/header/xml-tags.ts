// `<tool.key>value</tool.key>`, as in xbar and SwiftBar, and the `<summary>` of .NET.

import type { Reading } from "./at-tags.ts";
import type { CommentLine } from "./comments.ts";
import { type Field, flow } from "./field.ts";

// Anything but a word may come first, such as a second comment mark.
const OPENING = /^[^\w<]*<([a-z]\w*(?:\.[\w-]+)+|summary)>/i;
const CLOSING = /<\/(?:[a-z]\w*(?:\.[\w-]+)+|summary)>/i;

export function readXmlTags(lines: CommentLine[]): Reading {
  const fields: Field[] = [];
  const rest = [...lines];
  for (let at = 0; at < lines.length; at++) {
    const { text = "", line = 0 } = lines[at] ?? {};
    const [opening, key] = OPENING.exec(text) ?? [];
    if (!opening || !key) continue;
    const following = lines.slice(at, at + 30);
    const next = following.findIndex(
      (each, offset) => CLOSING.test(each.text) || (offset > 0 && OPENING.test(each.text)),
    );
    // A tag that is never closed ends with its line.
    const closed = next > 0 && !OPENING.test(following[next]?.text ?? "");
    const span = following.slice(0, closed ? next + 1 : 1);
    const inner =
      span
        .map((each) => each.text)
        .join("\n")
        .slice(opening.length)
        .split(CLOSING)[0] ?? "";
    fields.push({ key, value: flow(inner.split("\n")), line });
    span.forEach((each, offset) => (rest[at + offset] = { text: "", line: each.line }));
  }
  return { fields, rest };
}
