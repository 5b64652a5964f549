// What a file says about when it is to be published: whether it is a draft, and its date.

import { decodeText } from "../../core/decode.ts";
import { extensionOf } from "../../core/paths.ts";
import { isMarkdown } from "../roles.ts";
import { dateInPath, dateOrNothing } from "./dates.ts";
import type { Document } from "./document.ts";
import { readFrontMatter, withLinesBelowTitle } from "./front-matter/mod.ts";

/** `draft` is undefined where the file leaves it to its folder. `date` is in milliseconds. */
export type Timing = { draft: boolean | undefined; date: number | undefined };

/** Front matter stands at the top, so this many bytes of a large file are enough. */
const HEAD_BYTES = 65_536;
const FENCE = /^\s*(?:---|\+\+\+)[ \t]*\n/;
const FALSE = /^(?:false|no|off|0)$/i;

export function timingOf({ path, layer, date }: Document): Timing {
  return { draft: layer.draft, date: (date ?? dateInPath(path))?.milliseconds };
}

function isWrittenAsPage(path: string): boolean {
  return isMarkdown(path) || ["html", "htm", "gmi", "liquid"].includes(extensionOf(path));
}

function startsWithFence(path: string, bytes: Uint8Array): boolean {
  // In YAML, `---` starts the data itself.
  return !/^ya?ml$/.test(extensionOf(path)) && FENCE.test(decodeText(bytes.subarray(0, 16)));
}

/**
 * For a file that is copied as it is, such as a whole HTML file or Markdown in a multi-file resource. Undefined unless
 * it looks like a page. Nothing in it is an error, and a doubtful `draft` counts as true.
 */
export function timingOfCopy(path: string, bytes: Uint8Array): Timing | undefined {
  if (!isWrittenAsPage(path) && !startsWithFence(path, bytes)) return undefined;
  const text = decodeText(bytes.subarray(0, HEAD_BYTES));
  const inPath = isWrittenAsPage(path) ? dateInPath(path) : undefined;
  const found = /draf|darft|published|date/i.test(text) ? readFrontMatter(text, "auto") : { data: {}, length: 0 };
  if ("fault" in found) return { draft: /^draft\W+true/im.test(text) || undefined, date: inPath?.milliseconds };
  const { data } = withLinesBelowTitle({ data: found.data, head: "", body: text.slice(found.length) });
  const { draft, published, date } = data;
  return {
    draft: draft === undefined ? published === false || undefined : !FALSE.test(String(draft as string)),
    date: ((typeof date === "string" ? dateOrNothing(date) : undefined) ?? inPath)?.milliseconds,
  };
}
