// The sentences with which a page, or a section of one, introduces its subject.

import { type ReadmeBlock, wordsIn } from "./blocks.ts";
import { describingSentences, sentencesOf } from "./sentences.ts";
import { readsAsDescription, wordCount } from "./wording.ts";

const INTRODUCES =
  /^\W*(?:(?:short |project |script )?(?:description|summary|overview)|about|introduction|intro|purpose|aim|objective|name|what (?:is|it|does|this))\b/i;
const INSTRUCTS =
  /^\W*(?:how|usage|use|using|install\w*|set ?up|require\w*|pre-?requisites?|depend\w*|config\w*|getting|run\w*|examples?|options|licen[sc]e|authors?|contribut\w*|credits|screenshots?|demo|output|steps|modules|libraries|packages|notes?|to ?do|change\w*|table of|contents|build\w*|tests?|synopsis|features|instructions)\b/i;

/** Whether it is a generic heading such as "Install", and so not a script's name. */
export function isUsualHeading(text: string): boolean {
  return (INSTRUCTS.test(text) && wordCount(text) < 4) || INTRODUCES.test(text);
}

export function describingText(markup: string): string {
  // A row of links or badges says nothing.
  if (!/\p{L}/u.test(markup.replace(/!?\[(?:[^[\]]|\[[^[\]]*\])*\]\([^()]*\)|<[^<>]*>/g, ""))) return "";
  const words = wordsIn(markup).replace(/^(?:(?:description|summary|purpose|about) ?:|https?:\S+) /i, "");
  const text = describingSentences(sentencesOf(words));
  const isLeadIn = words === `${text}:` && wordCount(text) < 6;
  const said = text.replace(/^[\w./-]+\.[a-z]\w* (?=\p{Lu})/u, "");
  return wordCount(said) > 1 && !isLeadIn ? text : "";
}

/** Joins a single sentence that ends in a colon with the list that it introduces. */
function withItems(text: string, following: ReadmeBlock[]): string {
  if (!text.endsWith(":") || /[.!?]\s/.test(text) || wordCount(text) < 5) return text;
  const end = following.findIndex(({ kind }) => kind !== "item");
  const items = end === -1 ? following : following.slice(0, end);
  return `${text} ${items.map((item) => item.text.replace(/[.,;:]$/, "")).join("; ")}`.trim();
}

/** The first paragraph that describes, from `start` to the next heading. */
export function sectionLead(blocks: ReadmeBlock[], start: number): string {
  for (const [at, { kind, text }] of blocks.slice(start, start + 4).entries()) {
    if (kind === "heading")
      return INTRODUCES.test(text) ? sectionLead(blocks.slice(start + at + 1, start + at + 4), 0) : "";
    const found = kind === "row" ? "" : describingText(withItems(text, blocks.slice(start + at + 1, start + at + 6)));
    if (found && (kind === "paragraph" || (at === 0 && readsAsDescription(found)))) return found;
    // A paragraph after a one-item list explains that item, not the script.
    if (kind === "item" && blocks[start + at + 1]?.kind === "paragraph" && blocks[start + at - 1]?.kind !== "item")
      break;
  }
  return "";
}

export function pageLead(blocks: ReadmeBlock[]): string {
  const headings = blocks
    .slice(0, 60)
    .flatMap(({ kind, text }, at) => (kind === "heading" ? [{ text: wordsIn(text), at }] : []));
  const [title, second] = headings;
  const introduction = headings.find(({ text }) => INTRODUCES.test(text));
  // Some READMEs have their first sentence as a heading.
  const spoken = [second, title].find(
    (each) => each && wordCount(each.text) > 3 && readsAsDescription(each.text) && !INSTRUCTS.test(each.text),
  );
  return (
    sectionLead(blocks, 0) ||
    (title && !(INSTRUCTS.test(title.text) && wordCount(title.text) < 3) ? sectionLead(blocks, title.at + 1) : "") ||
    (introduction ? sectionLead(blocks, introduction.at + 1) : "") ||
    describingText(spoken?.text ?? "") ||
    (second && second.at === (title?.at ?? 0) + 1 && !INSTRUCTS.test(second.text)
      ? sectionLead(blocks, second.at + 1)
      : "")
  );
}
