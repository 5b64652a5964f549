// A script's lines, comments and POD. They are found once, and every reader shares them.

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

export function sourceFileOf(source: string, language: Language, fileName: string): SourceFile {
  const lines = source.split("\n");
  const comments = commentBlocks(lines, language);
  const leading = comments.filter((block) => block.leading);
  return { source, language, fileName, lines, comments, leading, pod: podSections(source) };
}
