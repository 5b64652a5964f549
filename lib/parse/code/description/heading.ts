// The heading that opens a docstring, as in Sphinx-Gallery's examples.

import { type CommentLine, isRuler } from "../header/comments.ts";
import type { Header } from "../header/mod.ts";
import { isAside } from "./asides.ts";
import { isDocstring } from "./placement.ts";
import { withoutMarkup } from "./markup.ts";
import { isNameOf } from "./names.ts";

const SECTION =
  /^(?:name|description|summary|overview|about|usage|synopsis|introduction|examples?|notes?|problem)\W*$/i;

export function headingIn({ prose }: Header, fileName: string): CommentLine | undefined {
  const lines = prose.find(({ block }) => isDocstring(block))?.block.lines ?? [];
  const at = lines.findIndex(({ text }) => /[\p{L}\p{N}]/u.test(text) && !text.startsWith(".. "));
  const written = lines[at]?.text.trim() ?? "";
  const below = lines[at + 1]?.text.trim() ?? "";
  const isUnderlined = (isRuler(below) || /^\^{3}/.test(below)) && !/[.:]$/.test(written);
  if (written.length > 120 || !(isUnderlined || (written.startsWith("# ") && below === ""))) return undefined;
  const text = withoutMarkup(written.replace(/^# +/, ""));
  const isTitle =
    !SECTION.test(text) && !/^\w+: /.test(text) && !(isNameOf(fileName, text) && text.includes(".")) && !isAside(text);
  return isTitle ? { text, line: lines[at]?.line ?? 0 } : undefined;
}
