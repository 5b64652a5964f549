// The little that must be known of Markdown before pandoc reads it.

import { decodeHTML } from "entities/decode";

const FENCED_CODE = /^([ \t>]*)(`{3,}(?=[^`\n]*$)|~{3,})(.*)\n([^]*?)(?:^[ \t>]*\2[`~]*[ \t]*$|$(?![^]))/gm;

function hasFence(markdown: string): boolean {
  return markdown.includes("```") || markdown.includes("~~~");
}

/** Blanks fenced code, keeping every offset and line. */
export function maskCode(markdown: string): string {
  return hasFence(markdown) ? markdown.replace(FENCED_CODE, (block) => block.replace(/[^\n]/g, " ")) : markdown;
}

/** Rewrites GitHub's own math forms, which pandoc 2.17 lacks, with plain dollars on the same lines. */
export function withDollarMath(markdown: string): string {
  if (!markdown.includes("$`") && !(hasFence(markdown) && markdown.includes("math"))) return markdown;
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

const STARRED = /(\*{1,3})(?=[^\s*])(.*?[^\s*])\1/g;

/** Each pattern is tried only on a text that holds its sign. */
const INLINE_MARKUP: { sign: string; pattern: RegExp; kept: string }[] = [
  { sign: "![", pattern: /!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])/g, kept: "" },
  { sign: "[^", pattern: /\[\^[^\]]+\]/g, kept: "" },
  { sign: "[[", pattern: /\[\[(?:[^\]|]*\|)?([^\]]*)\]\]/g, kept: "$1" },
  { sign: "[", pattern: /\[((?:[^[\]]|\[[^[\]]*\])*)\](?:\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])/g, kept: "$1" },
  { sign: "<", pattern: /<(https?:[^>\s]+|[^>\s@]+@[^>\s]+)>/g, kept: "$1" },
  { sign: "<", pattern: /<br ?\/?>/gi, kept: " " },
  // GitHub shows these tags as text.
  { sign: "<", pattern: /<\/?(?!script|style|iframe|title|textarea)[a-z][a-z\d-]*(?:\s[^<>]*)?\/?>/gi, kept: "" },
  { sign: "~~", pattern: /~~(?=\S)(.*?\S)~~/g, kept: "$1" },
  // Twice, for emphasis within emphasis.
  { sign: "*", pattern: STARRED, kept: "$2" },
  { sign: "*", pattern: STARRED, kept: "$2" },
  { sign: "_", pattern: /(?<![\p{L}\p{N}_])(_{1,3})(?=[^\s_])(.*?[^\s_])\1(?![\p{L}\p{N}_])/gu, kept: "$2" },
];

function asEntities(text: string): string {
  return text.replace(/[!-/:-@[-`{-~]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** Escaped marks and code become entities, which no pattern takes for markup. */
function withLiteralsProtected(inline: string): string {
  if (!inline.includes("\\") && !inline.includes("`")) return inline;
  return inline.replace(/\\([!-/:-@[-`{-~])|(`+)(.+?)\2(?!`)/g, (_, char?: string, _ticks?: string, code?: string) =>
    asEntities(char ?? code?.trim() ?? ""),
  );
}

/** What a reader sees of one line of Markdown: `A [*b*](c) &amp; d` gives `A b & d`. */
export function plainText(inline: string): string {
  const bare = INLINE_MARKUP.reduce(
    (text, { sign, pattern, kept }) => (text.includes(sign) ? text.replace(pattern, kept) : text),
    withLiteralsProtected(inline),
  );
  return (bare.includes("&") ? decodeHTML(bare.replace(/&(?![#\w]+;)/g, "&amp;")) : bare).trim();
}
