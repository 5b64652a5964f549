// The little that must be known of Markdown before pandoc reads it.

import { decodeHTML } from "entities/decode";

const FENCED_CODE = /^([ \t>]*)(`{3,}(?=[^`\n]*$)|~{3,})(.*)\n([^]*?)(?:^[ \t>]*\2[`~]*[ \t]*$|$(?![^]))/gm;

/** Blanks fenced code, keeping every offset and line. */
export function maskCode(markdown: string): string {
  if (!markdown.includes("```") && !markdown.includes("~~~")) return markdown;
  return markdown.replace(FENCED_CODE, (block) => block.replace(/[^\n]/g, " "));
}

/** Rewrites GitHub's own math forms, which pandoc 2.17 lacks, with plain dollars on the same lines. */
export function withDollarMath(markdown: string): string {
  if (!markdown.includes("$`") && !/(?:```|~~~) ?math/.test(markdown)) return markdown;
  const fenceOrSpan = new RegExp(`${FENCED_CODE.source}|\\$\`([^\`\\n]+)\`\\$|(\`+)[^\\n]*?\\6`, "gm");
  return markdown.replace(
    fenceOrSpan,
    (whole, margin?: string, _fence?: string, info?: string, tex?: string, inline?: string) => {
      if (inline) return `$${inline.trim()}$`;
      if (info?.trim() !== "math" || !tex || margin?.includes(">")) return whole;
      // On one line, no part of the formula can be taken for a list or a heading.
      const lines = tex.split("\n").map((line) => line.replace(/(?<!\\)%.*/, "").trim());
      return `\n${margin}$$${lines.join(" ").trim()}$$${"\n".repeat(lines.length - 1)}`;
    },
  );
}

const INLINE_MARKUP: [RegExp, string][] = [
  [/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/g, ""],
  [/\[\^[^\]]+\]/g, ""],
  [/\[\[(?:[^\]|]*\|)?([^\]]*)\]\]/g, "$1"],
  [/\[((?:[^[\]]|\[[^[\]]*\])*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])/g, "$1"],
  [/<(https?:[^>\s]+|[^>\s@]+@[^>\s]+)>/g, "$1"],
  [/<br ?\/?>/gi, " "],
  // GitHub shows these tags as text.
  [/<\/?(?!script|style|iframe|title|textarea)[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>/gi, ""],
  [/(\*{1,3}|~~)(?=[^\s*])(.*?[^\s*])\1/g, "$2"],
  [/(\*{1,3})(?=[^\s*])(.*?[^\s*])\1/g, "$2"],
  [/(?<![\p{L}\p{N}_])(_{1,3})(?=[^\s_])(.*?[^\s_])\1(?![\p{L}\p{N}_])/gu, "$2"],
];

/** What a reader sees of one line of Markdown: `A [*b*](c) &amp; d` gives `A b & d`. */
export function plainText(inline: string): string {
  if (!/[\\`*_~[<&]/.test(inline)) return inline.trim();
  const protect = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, (char) => `&#${char.charCodeAt(0)};`);
  const literal = inline.replace(
    /\\([!-/:-@[-`{-~])|(`+)(.+?)\2(?!`)/g,
    (_, char?: string, _ticks?: string, code?: string) => protect(char ?? code?.trim() ?? ""),
  );
  const bare = INLINE_MARKUP.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), literal);
  return decodeHTML(bare.replace(/&(?![#\w]+;)/g, "&amp;")).trim();
}
