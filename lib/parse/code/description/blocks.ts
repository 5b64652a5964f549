// The headings, paragraphs, list items and table rows of a README, in Markdown or a format near enough to it.

import { maskCode, parseMarkdown, plainText } from "../../prose/markdown/mod.ts";
import { withoutComments } from "../../prose/outline.ts";
import { withoutMarkup } from "./markup.ts";

export type Block = { kind: "heading" | "paragraph" | "item" | "row"; text: string; indent?: number };

const LONGEST = 1500;
const ITEM = /^\s*(?:[-*+]|\d{1,4}[.)])\s+(?:\[[ xX]\] )?/;
/** A plain README lists files with no bullets. */
const FILE_ITEM = /^ {0,3}(?=[\w./+-]{1,80}\.[a-z]\w{0,11} +[-–—] )/;
const TABLE_RULE = /^[ |:]{0,8}-[ |:-]*$/;
const UNDERLINE = /^ {0,3}([=~^*#-])\1{2,}\s*$/;
const HEADING = /^ {0,3}(?:#{1,6}\s*|={1,5} )(?=\S)|^\s*<h[1-6]\b[^<>]*>/;
const NO_PROSE = /^(?: {4}|\t|\s*(?:\.\. |:[\w-]+:(?: |$)|\[[^\]]+\]:|#\+|image::|\[!\w+\]))/;

const DEFINITION = /^ {0,3}\[([^[\]\n]{1,100})\]: {0,8}(\S+)/gm;

/** `[text][label]` becomes `[text](address)`. */
function withInlineLinks(page: string): string {
  if (!page.includes("][")) return page;
  const addresses = new Map([...page.matchAll(DEFINITION)].map(([, label = "", to]) => [label.toLowerCase(), to]));
  return page.replace(/\]\[([^[\]\n]{1,100})\]/g, (whole, label: string) => {
    const address = addresses.get(label.toLowerCase());
    return address && address.length < 300 ? `](${address})` : whole;
  });
}

export function blocksOf(page: string): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  let inTable = false;
  const lines = withInlineLinks(withoutComments(maskCode(parseMarkdown(page)))).split("\n");
  for (const [at, whole] of lines.entries()) {
    const line = whole.slice(0, LONGEST).replace(/^ {0,3}> ?/, "");
    const text = line.trim();
    const mark = (HEADING.exec(line) ?? ITEM.exec(line) ?? FILE_ITEM.exec(line))?.[0];
    inTable = text.includes("|") && (inTable || text.startsWith("|") || TABLE_RULE.test(lines[at + 1] ?? ""));
    if (inTable) {
      blocks.push({ kind: "row", text });
      open = undefined;
    } else if (text === "" || UNDERLINE.test(line)) {
      if (text !== "" && open?.kind === "paragraph" && open.text.length < 200) open.kind = "heading";
      open = undefined;
    } else if (mark !== undefined) {
      const isItem = !HEADING.test(line);
      blocks.push({
        kind: isItem ? "item" : "heading",
        text: line
          .slice(mark.length)
          .trim()
          .replace(/ #{1,6}$/, ""),
        indent: line.length - line.trimStart().length,
      });
      open = isItem ? blocks.at(-1) : undefined;
    } else if (open && !(line.startsWith("[") && /<br ?\/?>$/.test(open.text.slice(-6)))) {
      if (open.text.length < LONGEST) open.text += `\n${text}`;
    } else if (!NO_PROSE.test(line) || (blocks.at(-1)?.kind === "item" && /^ {2,6}\p{Lu}/u.test(line))) {
      blocks.push((open = { kind: "paragraph", text }));
    }
  }
  return blocks;
}

/** What a reader sees, without emoji codes. */
export function wordsIn(markup: string): string {
  const inline = markup.slice(0, LONGEST).replaceAll("\n", " ");
  return withoutMarkup(plainText(/>`|:`/.test(inline) ? withoutMarkup(inline) : inline))
    .replace(/(?<!\S):[a-z][\w+-]*:(?!\S)/g, "")
    .replace(/\s+/g, " ")
    .trim();
}
