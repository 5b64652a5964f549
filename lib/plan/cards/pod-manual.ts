// A script's POD, as the sections of a manual.

import { ownValue } from "../../core/collections.ts";
import { type ManualSection, prose } from "./manual.ts";

/** The page says these elsewhere, or they are bookkeeping. */
const LEFT_OUT = /^(?:name|authors?|copyright|licen[sc]e|disclaimer|version|history|change ?(?:s|log))\b/i;
/** The rest of a longer manual is left to the listing. */
const LONGEST = 20_000;
const ESCAPES: Record<string, string> = { lt: "<", gt: ">", sol: "/", verbar: "|", amp: "&", quot: '"' };
const CODE = /([BCEFILSXZ])(?:<{2,4} +([^]{1,500}?) +>{2,4}|<([^<>]{0,500})>)/g;
const DEEPEST = 4;

/** Escaped brackets wait as control characters, so that they close no code around them. */
function hidden(text: string): string {
  return text.replaceAll("<", "\x01").replaceAll(">", "\x02");
}

function wordsOf(letter: string, inner: string): string {
  if (letter === "X" || letter === "Z") return "";
  if (letter === "E") {
    const point = /^(?:\d{2,5}|0x[\da-f]{2,4})$/i.test(inner) ? String.fromCodePoint(Number(inner)) : "";
    return ownValue(ESCAPES, inner) ?? (/^\P{C}$/u.test(point) ? point : `E<${inner}>`);
  }
  const [label = "", target] = inner.split("|");
  if (letter !== "L" || target === undefined) return inner;
  return /^https?:/.test(target) ? `[${label}](${target})` : label;
}

/** Without its formatting codes, such as `B<bold>`. */
function plain(text: string): string {
  let rest = text;
  for (let depth = 0; depth < DEEPEST; depth++)
    rest = rest.replace(CODE, (_, letter: string, wide?: string, narrow?: string) =>
      hidden(wordsOf(letter, wide ?? narrow ?? "")),
    );
  return rest.replaceAll("\x01", "<").replaceAll("\x02", ">");
}

/** A command is a paragraph of its own, even where its author left no empty line around it. */
function paragraphsOf(source: string): string[] {
  const paragraphs: string[][] = [];
  let [isPod, isOpen, isForeign] = [false, false, false];
  for (const line of source.split("\n").map((each) => each.trimEnd())) {
    const command = /^=([a-z]+\d?)(?: |\t|$)/.exec(line)?.[1];
    if (command === "begin" || command === "end") isForeign = command === "begin";
    if (command) isPod = command !== "cut";
    if (!isPod || isForeign || line === "") isOpen = false;
    else if (isOpen && !command) paragraphs.at(-1)?.push(line);
    else {
      paragraphs.push([line]);
      isOpen = !command || command === "for";
    }
  }
  return paragraphs.map((lines) => lines.join("\n"));
}

function outdented(code: string): string {
  const indent = Math.min(...code.split("\n").map((line) => (line === "" ? Infinity : line.search(/\S/))));
  return code.replace(new RegExp(`^[ \\t]{${indent}}`, "gm"), "");
}

/** POD's headings shout. */
function titleOf(heading: string): string {
  return heading === heading.toUpperCase() ? heading.charAt(0) + heading.slice(1).toLowerCase() : heading;
}

/** The paragraphs below one `=head1`. A section has its parameters first, so a list after text opens another. */
function sectionsOf(title: string, paragraphs: string[]): ManualSection[] {
  let section: ManualSection = { title, blocks: [] };
  const sections = [section];
  let item: { name: string; text: string } | undefined;
  let bullet = "";
  for (const paragraph of paragraphs) {
    const [, command, argument = ""] = /^=([a-z]+)\d?(?:\s+|$)(.*)/.exec(paragraph) ?? [];
    const last = section.blocks.at(-1);
    if (command || /^\s/.test(paragraph)) item = undefined;
    if (command === "head") sections.push((section = { title: undefined, subtitle: plain(argument), blocks: [] }));
    else if (command === "item") {
      const [, mark, words] = /^(\*|-|\d+\.?|)(?:\s+(.*))?$/.exec(argument) ?? [];
      if (mark === undefined) {
        if (last) sections.push((section = { title: undefined, blocks: [] }));
        (section.parameters ??= []).push((item = { name: plain(argument), text: "" }));
      } else bullet = /\d/.test(mark) ? `${mark} ` : "• ";
      if (words) section.blocks.push(prose(bullet + plain(words)));
      if (words) bullet = "";
    } else if (command) continue;
    else if (item) item.text = `${item.text}\n\n${plain(paragraph).replace(/\s*\n\s*/g, " ")}`.trim();
    else if (!/^\s/.test(paragraph)) {
      section.blocks.push(prose(bullet + plain(paragraph)));
      bullet = "";
    } else if (last && "code" in last) last.code += `\n\n${paragraph}`;
    else section.blocks.push({ code: paragraph });
  }
  for (const block of sections.flatMap(({ blocks }) => blocks)) if ("code" in block) block.code = outdented(block.code);
  return sections.some(({ blocks, parameters }) => blocks.length > 0 || parameters) ? sections : [];
}

export function podManualOf(source: string): ManualSection[] {
  if (!source.includes("=head1")) return [];
  const chapters: { heading: string; paragraphs: string[] }[] = [];
  for (const paragraph of paragraphsOf(source)) {
    if (/^=head1\s/.test(paragraph)) chapters.push({ heading: plain(paragraph.slice(7).trim()), paragraphs: [] });
    else chapters.at(-1)?.paragraphs.push(paragraph);
  }
  let room = LONGEST;
  return chapters
    .filter(({ heading }) => !LEFT_OUT.test(heading))
    .filter(({ heading, paragraphs }) => (room -= heading.length + paragraphs.join("").length) >= 0)
    .flatMap(({ heading, paragraphs }) => sectionsOf(titleOf(heading), paragraphs));
}
