// Finds the header fields that are written in Markdown, and makes one text of them.

import { type Rule, ruleMatching } from "../../core/rule.ts";
import { type Field, labelOf } from "../../parse/code/header/field.ts";
import { plainText } from "../../parse/prose/markdown/mod.ts";
import { roleOf } from "../../plan/cards/field-roles.ts";

/**
 * Signs that a text is Markdown. Without one it stays plain, or `*.txt`, `<name>` and `C:\_old` would be mangled. A
 * list alone is no sign, as it reads well either way.
 */
export const MARKDOWN_SIGNS: Rule[] = [
  {
    name: "a heading",
    pattern: /(?:^|\n\n)#{1,4} \S.*\n\n|(?:^|\n)#{2,4} \p{L}/u,
    examples: ["# Mute takes\n\nMutes them.", "Mutes.\n## Usage"],
    counterexamples: ["# as root\nmute --all"],
  },
  {
    name: "bold text",
    pattern: /(?<![\w*/])\*\*[\p{L}\p{N}][^*\n]{0,200}(?<! )\*\*(?![\w*/])/u,
    examples: ["whose **peak** is low"],
    counterexamples: ["src/**/a/**/b", "*** Note ***"],
  },
  { name: "a fenced block", pattern: /^ {0,3}```/m, examples: ["Run:\n```\nmute\n```"] },
  {
    name: "a link or a picture",
    pattern: /\[[^[\]\n]{0,200}\]\(https?:/,
    examples: ["See the [forum](https://forum.example)."],
    counterexamples: ["calls items[0](x)"],
  },
];

export function isInMarkdown(field: Field): boolean {
  const isLong = field.value.includes("\n") && ["about", "remarks"].includes(roleOf(field));
  return isLong && ruleMatching(MARKDOWN_SIGNS, field.value) !== undefined;
}

/** A title from a file's name may start with the author's, as in `ada_Mute takes`. */
export function repeatsTitle(text: string, title: string): boolean {
  return [title, title.replace(/^[^_]*_/, "")].some((each) => each.toLowerCase() === text.trim().toLowerCase());
}

/** Removes a heading that repeats the page's title, and demotes the others. */
function belowTitle(markdown: string, title: string): string {
  let isFenced = false;
  const lines = markdown.split("\n").flatMap((text, at) => {
    if (/^\s*(?:```|~~~)/.test(text)) isFenced = !isFenced;
    const [, marks = "", words = ""] = (!isFenced && /^(#{1,5}) (.{1,500})$/.exec(text)) || [];
    return at === 0 && repeatsTitle(plainText(words), title) ? [] : { text, level: marks.length };
  });
  const hasTopHeading = lines.some(({ level }) => level === 1);
  const texts = lines.map(({ text, level }) => (hasTopHeading && level > 0 ? `#${text}` : text));
  // A fence that is left open would swallow the README below it.
  return [...texts, ...(isFenced ? ["```"] : [])].join("\n");
}

export function markdownOf(fields: Field[], title: string): string {
  const texts = fields.map((field) => {
    const key = labelOf(field.key).toLowerCase();
    const heading = roleOf(field) === "remarks" ? `## ${key.charAt(0).toUpperCase()}${key.slice(1)}\n\n` : "";
    return heading + belowTitle(field.value, title);
  });
  return texts.join("\n\n");
}
