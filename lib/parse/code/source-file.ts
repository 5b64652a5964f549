// A script's lines, comments and POD. They are found once, and every reader shares them.

import { memoize } from "../../core/collections.ts";
import type { Language } from "../../core/languages/mod.ts";
import { type CommentBlock, commentBlocks } from "./header/comments.ts";
import { type PodSection, podSections } from "./pod.ts";

export type SourceFile = {
  source: string;
  language: Language;
  fileName: string;
  lines: string[];
  /** Those that start within the limit on a header's lines. */
  comments: CommentBlock[];
  /** The comments before the first line of code. */
  leading: CommentBlock[];
  pod: PodSection[];
};

/** No program starts with one of these, unless it is a comment. */
const OPENING_MARK = /^(?:#!.*\n)?\s*(?:(\/\*)|(\/\/|--|[;*%]|#(?! *(?:include|define|if|pragma|import)))\2*\s)/;

const withMark = memoize(
  (language: Language) =>
    memoize((mark: string): Language =>
      mark === "/*"
        ? { ...language, blockComments: [...language.blockComments, ["/*", "*/"]] }
        : { ...language, lineComments: [...language.lineComments, mark] },
    ),
  new WeakMap(),
);

/** Adds the comment mark that the file opens with, since a dialect or another language may use the same extension. */
function withOwnMark(language: Language, source: string): Language {
  const [, block, mark = block] = OPENING_MARK.exec(source.slice(0, 300)) ?? [];
  const known = [...language.lineComments, ...language.blockComments.map(([open]) => open)];
  return mark === undefined || known.some((each) => each.startsWith(mark)) ? language : withMark(language)(mark);
}

export function sourceFileOf(source: string, detected: Language, fileName: string): SourceFile {
  const language = withOwnMark(detected, source);
  const lines = source.split("\n");
  const comments = commentBlocks(lines, language);
  const leading = comments.filter((block) => block.leading);
  return { source, language, fileName, lines, comments, leading, pod: podSections(source) };
}
