// What a page says of other files: in a section, a list item or a table row that names or links one.

import { decodePath, isExternal, nameOf } from "../../../core/paths.ts";
import { type ReadmeBlock, wordsIn } from "./blocks.ts";
import { describingText, isUsualHeading, sectionLead } from "./lead.ts";
import { isNameOf, restatesName } from "./names.ts";
import { isForeign, readsAsDescription, wordCount } from "./wording.ts";

export type Mention = {
  name: string;
  /** Where its link leads: from the page, or from the root after a `/`. */
  target?: string;
  text: string;
  /** Of the heading, item or row. */
  line: number;
};

type Statement = Omit<Mention, "line">;

type Subject = Omit<Statement, "text"> & { rest: string };

const LINK = /^\[((?:[^[\]]|\[[^[\]]*\])*)\](?:\(<?((?:[^()\s<>]|\([^()]*\))*)[^()]*\)|\[[^[\]]*\])?/;
const HTML_LINK = /^<a href="([^"]*)"[^<>]*>(.{1,200}?)<\/a>/;
const MARKED_NAME =
  /^`([^`]+)`|^\*\*([^*]+)\*\*|^__([^_]+)__|^([\w./+-]+\.[a-z]\w{0,11})(?![\w(])|^([\w.+-]+)(?= [-–—] |: )/i;
const CODE_LABEL = /^(?:code|source|script|download|link)$/i;
const ONE_ASPECT = /[`*] (?:options|arguments|output|dependencies|requirements|installation|changelog)$/i;
export const DESCRIBING_COLUMN = /desc|purpose|summary|what|about|function|does|explan|details|comment|use/i;
export const OTHER_COLUMN =
  /author|contributor|\bby\b|credit|licen[sc]e|date|version|status|require|depend|tags?\b|language|example/i;

function targetOf(link: string | undefined): string | undefined {
  const address = link?.split(/[#?]/, 1)[0];
  if (!address || !isExternal(address)) return address ? decodePath(address) : undefined;
  const path = /\/(?:blob|tree|raw|src\/branch)\/[^/]+(\/.+)$/.exec(address)?.[1];
  // `//` marks an external link, which cannot be about a script of the archive.
  return path ? decodePath(path) : "//";
}

/** The name or the link with which a text begins. */
function subjectOf(markup: string): Subject | undefined {
  const text = markup.replace(/^(?:[^\p{L}\p{N}`*_[<.]|:\w+: ){0,6}(?:[*_]{1,2}(?=[[`]))?/u, "");
  const link = LINK.exec(text);
  const anchor = HTML_LINK.exec(text);
  const found = link ?? anchor ?? MARKED_NAME.exec(text);
  if (!found) return undefined;
  const written = wordsIn((link ? link[1] : anchor ? anchor[2] : found.slice(1).find(Boolean)) ?? "").replace(/:$/, "");
  const address = link?.[2] ?? anchor?.[1];
  const target = targetOf(address);
  // A link to a line is about what is defined there.
  if (/#L\d/.test(address ?? "") && !isNameOf(nameOf(target ?? ""), written)) return undefined;
  // `tool <file>` is about `tool`.
  const name = written.replace(/^\.\//, "").replace(/ [[<-].*/, "");
  return target === "//" ? undefined : { name, ...(target && { target }), rest: text.slice(found[0].length) };
}

function mention({ name, target }: Omit<Statement, "text">, text: string): Statement[] {
  // A link's text describes its target, unless it only repeats the name.
  const label =
    target && wordCount(name) > 2 && !restatesName(nameOf(target.replace(/\/$/, "")), name, 1)
      ? describingText(name)
      : "";
  return (text || label) && (name || target) ? [{ name, ...(target && { target }), text: text || label }] : [];
}

function inHeading(blocks: ReadmeBlock[], at: number): Statement[] {
  const written = blocks[at]?.text ?? "";
  const subject = subjectOf(written) ?? { name: wordsIn(written), rest: "" };
  const named = /\(`?([\w.+-]+\.\w{1,12})`?\)|`([\w.+-]+\.\w{1,12})`/.exec(written);
  const name = named?.[1] ?? named?.[2] ?? subject.name;
  if (wordCount(name) > 6 || (isUsualHeading(name) && !/[._-]\w/.test(name))) return [];
  if (ONE_ASPECT.test(written)) return [];
  const beside = /^\W{0,3}[-–—:] /.test(subject.rest) ? describingText(subject.rest.replace(/^\W+/, "")) : "";
  return mention({ ...subject, name }, beside || sectionLead(blocks, at + 1));
}

/** A heading such as "Repair the clock" describes the one script that its section runs. */
function overCommand(blocks: ReadmeBlock[], at: number): Statement[] {
  const { text = "", runs = [] } = blocks[at] ?? {};
  const [name, second] = runs;
  const heading = wordsIn(text).replace(/^\d+[.)、] ?/, "");
  const isTask =
    wordCount(heading) > 2 &&
    !/^(?:how|run|install|us[ei])/i.test(heading) &&
    (readsAsDescription(heading) || isForeign(heading));
  return name && !second && isTask && !heading.includes(name) ? mention({ name }, describingText(heading)) : [];
}

function inItem(blocks: ReadmeBlock[], at: number, text: string, named = 1): Statement[] {
  const kind = blocks[at]?.kind;
  const subject = subjectOf(text);
  if (!subject) return [];
  // Several names may share one description: "`a.sh` / `b.sh` - Copies things".
  const joint = named < 6 ? /^(?: \/|,| and| or| &) (?=[`[*])/.exec(subject.rest)?.[0] : undefined;
  const others = joint ? inItem(blocks, at, subject.rest.slice(joint.length), named + 1) : [];
  if (others[0]) return [...mention(subject, others[0].text), ...others];
  const rest = subject.rest.replace(/^[*_]{0,2}(?: ?\((?:[^()]|\([^()]*\)){0,200}\))?/, "");
  const parting = /^\s*(?:[-–—:=>→]{1,3}[*_]{0,2}|<br ?\/?>|\n)\s*/.exec(rest)?.[0];
  if (parting !== undefined && rest !== parting) return mention(subject, describingText(rest.slice(parting.length)));
  if (/^ (?:\p{Lu}|\p{Ll}+s |will |can )/u.test(rest))
    return mention(subject, describingText(/^ \p{Lu}/u.test(rest) ? rest : text));
  if (/\p{L}/u.test(wordsIn(rest.replace(/<kbd>[^<>]*<\/kbd>|&\w+;|\[\(?(?:source|code)\)?\]\([^()]*\)/gi, " "))))
    return [];
  // If the name stands alone, the next block describes it, unless that block starts with another name.
  const next = blocks[at + 1];
  const follows = next?.kind === "paragraph" && (kind === "paragraph" || blocks[at - 1]?.kind !== "item");
  const isNested = next?.kind === "item" && kind === "item" && next.depth > (blocks[at]?.depth ?? 0);
  return mention(subject, next && (follows || isNested) && !subjectOf(next.text) ? describingText(next.text) : "");
}

/** `Copies things: [a.sh](a.sh) [b.sh](b.sh)`, where the words come first. */
function atLineEnd(line: string): Statement[] {
  const subjects: Subject[] = [];
  let before = line.replace(/\)?\.?(?:<br ?\/?>)?$/, (end) => (end.startsWith(")") ? ")" : ""));
  while (subjects.length < 4) {
    const start = before.lastIndexOf("[");
    const subject = start > 0 ? subjectOf(before.slice(start)) : undefined;
    if (!subject?.target || /\w/.test(subject.rest)) break;
    if (!isNameOf(nameOf(subject.target), subject.name) && !CODE_LABEL.test(subject.name)) break;
    subjects.push(subject);
    before = before.slice(0, start).trimEnd();
  }
  if (subjects.length === 0) return [];
  const label = LINK.exec(before)?.[1];
  // In `For backups use [a.sh](a.sh)` the link is part of the sentence, so the words before it are no description.
  if (label === undefined && !/[-–—:.(]$/.test(before)) return [];
  const text = describingText(label ?? before.replace(/ ?[-–—:(]$/, ""));
  return wordCount(text) > 2 ? subjects.flatMap((subject) => mention(subject, text)) : [];
}

export function cellsOf(row: string): string[] {
  return row
    .replace(/^\||\|$/g, "")
    .split(/(?<!\\)\|/)
    .map((cell) => cell.trim());
}

function inRow(row: string, titles: string[]): Statement[] {
  const cells = cellsOf(row).slice(0, 12);
  const subjects = cells.map((cell, at) => {
    if (OTHER_COLUMN.test(titles[at] ?? "")) return undefined;
    const subject = subjectOf(cell) ?? (at < 2 && wordCount(cell) < 5 ? { name: wordsIn(cell), rest: "" } : undefined);
    return subject && wordCount(subject.rest) === 0 && (subject.name || subject.target) ? subject : undefined;
  });
  const texts = cells.map((cell, at) => (OTHER_COLUMN.test(titles[at] ?? "") ? "" : describingText(cell)));
  const text =
    texts.find((each, at) => each && DESCRIBING_COLUMN.test(titles[at] ?? "")) ??
    texts.find((each, at) => !subjects[at] && wordCount(each) > 2) ??
    "";
  return subjects.flatMap((subject) => (subject && subject.name !== text ? mention(subject, text) : []));
}

export function mentionsIn(blocks: ReadmeBlock[]): Mention[] {
  let titles: string[] = [];
  const statementsIn = ({ kind, text }: ReadmeBlock, at: number): Statement[] => {
    if (kind === "heading") return [...inHeading(blocks, at), ...overCommand(blocks, at)];
    if (kind !== "row") {
      const named = inItem(blocks, at, text);
      return named.length > 0 || text.includes("\n") || !text.includes("](") ? named : atLineEnd(text);
    }
    const isFirst = blocks[at - 1]?.kind !== "row" || /^[|:\s-]+$/.test(blocks[at + 1]?.text ?? "");
    if (isFirst) titles = cellsOf(text);
    return isFirst ? [] : inRow(text, titles);
  };
  return blocks.flatMap((block, at) => statementsIn(block, at).map((said) => ({ ...said, line: block.line })));
}
