// The lines of a source that are code, without comments, POD and here-documents.

import type { Language } from "../../core/languages/mod.ts";

export type CodeLine = { text: string; line: number };

/** A longer line is data or minified code. */
const LONGEST = 500;
const HERE_DOCUMENT = /(?<!<)<<[-~]? ?\\?(["']?)([A-Za-z_]\w*)\1(?![\w(])/;

/** The word that will end the here-document which a line opens. */
export function hereDocumentMark(line: string): string | undefined {
  return line.includes("<<") && !line.includes("((") ? HERE_DOCUMENT.exec(line)?.[2] : undefined;
}

/** If `text` opens a multi-line comment or string, returns a test for the line that closes it. */
function endOfBlock(text: string, { name, blockComments }: Language): ((line: string) => boolean) | undefined {
  if (name === "Perl" && /^(?:=[a-z]|__END__)/.test(text)) return (line) => line.startsWith("=cut");
  if (name === "PowerShell" && /@["']$/.test(text)) return (line) => /^["']@/.test(line);
  if (name === "Shell" && /^\w+="[^"(]*$/.test(text)) return (line) => line.includes('"');
  for (const [open, close] of blockComments) {
    const opens = open === close ? text.includes(open) && text.split(open).length % 2 === 0 : text.startsWith(open);
    if (opens && (open === close || !text.includes(close, open.length))) return (line) => line.includes(close);
  }
  return undefined;
}

/** Each line is trimmed. A comment after code on the same line stays. */
export function codeLines(source: string, language: Language): CodeLine[] {
  const marks = [...language.lineComments, ...language.blockComments.map(([open]) => open)];
  const words = marks.filter((mark) => /\w$/.test(mark));
  const signs = marks.filter((mark) => !words.includes(mark));
  const hasHereDocuments = ["Shell", "Perl", "Ruby"].includes(language.name);
  const lines: CodeLine[] = [];
  let isEnd: ((line: string) => boolean) | undefined;
  let line = 0;
  for (const written of source.split("\n")) {
    line++;
    const text = written.trim();
    if (isEnd) {
      if (isEnd(text)) isEnd = undefined;
      continue;
    }
    const isComment =
      signs.some((mark) => text.startsWith(mark)) ||
      words.some((mark) => text.slice(0, 5).toLowerCase().startsWith(`${mark} `));
    const mark = hasHereDocuments && !isComment ? hereDocumentMark(text) : undefined;
    isEnd = mark ? (each) => each === mark : endOfBlock(text, language);
    if (text !== "" && text.length <= LONGEST && !isComment) lines.push({ text, line });
  }
  return lines;
}
