// What must be known of Markdown before pandoc reads it.

export { type Block, blocksOf, type Span } from "./markdown/blocks.ts";
export { maskAllCode, maskCode, proseOf } from "./markdown/code.ts";
export { type Edit, edited } from "./markdown/edits.ts";
export { flattened, type Inline, inlinesOf } from "./markdown/inlines.ts";
export { linksIn, plainText } from "./markdown/plain-text.ts";
export { rowsOf } from "./markdown/tables.ts";

const FENCED_CODE = /^([ \t>]*)(`{3,}(?=[^`\n]*$)|~{3,})(.*)\n([^]*?)(?:^[ \t>]*\2[`~]*[ \t]*$|$(?![^]))/gm;

function hasFence(markdown: string): boolean {
  return markdown.includes("```") || markdown.includes("~~~");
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
