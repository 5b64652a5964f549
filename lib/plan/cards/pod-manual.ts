// A script's POD, as the sections of a manual.

import { plainPod, type PodSection, podSections } from "../../parse/code/pod.ts";
import { type ManualSection, prose } from "./manual.ts";

/** Sections that the page shows elsewhere, or that do not help to use the script. */
const LEFT_OUT = /^(?:name|authors?|copyright|licen[sc]e|disclaimer|version|history|change ?(?:s|log))\b/i;
/** These are addressed to a tool or to its developers. */
const PLUMBING = /^(?:magick? markers?|mib information|internals?|(?:private|internal) (?:functions|methods))$/i;
/** The rest of a longer manual is left to the listing. */
const LONGEST = 20_000;

/** A command is a paragraph of its own, even where its author left no empty line around it. */
function paragraphsOf({ lines }: PodSection): string[] {
  const paragraphs: string[][] = [];
  let isOpen = false;
  for (const { text } of lines) {
    const command = /^=([a-z]+)(?:\s|$)/.exec(text)?.[1];
    if (text === "") isOpen = false;
    else if (isOpen && !command) paragraphs.at(-1)?.push(text);
    else {
      paragraphs.push([text]);
      isOpen = !command || command === "for";
    }
  }
  return paragraphs.map((each) => each.join("\n"));
}

function outdented(code: string): string {
  const indent = Math.min(...code.split("\n").map((line) => (line === "" ? Infinity : line.search(/\S/))));
  return code.replace(new RegExp(`^[ \\t]{${indent}}`, "gm"), "");
}

/** POD headings are usually in capitals: `SEE ALSO` gives `See also`. */
function titleOf(heading: string): string {
  return heading === heading.toUpperCase() ? heading.charAt(0) + heading.slice(1).toLowerCase() : heading;
}

/**
 * The manual sections for one `=head1`. A section shows its parameters before its text, so a list after text starts a
 * new one.
 */
function sectionsOf(title: string, paragraphs: string[]): ManualSection[] {
  let section: ManualSection = { title, ...(PLUMBING.test(title) && { folded: true }), blocks: [] };
  const sections = [section];
  let item: { name: string; text: string } | undefined;
  let bullet = "";
  for (const paragraph of paragraphs) {
    const [, command, argument = ""] = /^=([a-z]+)\d?(?:\s+|$)(.*)/.exec(paragraph) ?? [];
    const last = section.blocks.at(-1);
    if (command || /^\s/.test(paragraph)) item = undefined;
    if (command === "head") sections.push((section = { title: undefined, subtitle: argument, blocks: [] }));
    else if (command === "item") {
      const [, mark, words] = /^(\*|-|\d+\.?|)(?:\s+(.*))?$/.exec(argument) ?? [];
      if (mark === undefined) {
        if (last) sections.push((section = { title: undefined, blocks: [] }));
        (section.parameters ??= []).push((item = { name: plainPod(argument), text: "" }));
      } else bullet = /\d/.test(mark) ? `${mark} ` : "• ";
      if (words) section.blocks.push(prose(bullet + plainPod(words)));
      if (words) bullet = "";
    } else if (command) continue;
    else if (item) item.text = `${item.text}\n\n${plainPod(paragraph).replace(/\s*\n\s*/g, " ")}`.trim();
    else if (!/^\s/.test(paragraph)) {
      section.blocks.push(prose(bullet + plainPod(paragraph)));
      bullet = "";
    } else if (last && "code" in last) last.code += `\n\n${paragraph}`;
    else section.blocks.push({ code: paragraph });
  }
  for (const block of sections.flatMap(({ blocks }) => blocks)) if ("code" in block) block.code = outdented(block.code);
  return sections.some(({ blocks, parameters }) => blocks.length > 0 || parameters) ? sections : [];
}

export function podManualOf(source: string): ManualSection[] {
  const chapters: { heading: string; paragraphs: string[] }[] = [];
  for (const section of podSections(source)) {
    if (section.level === 1) chapters.push({ heading: section.title, paragraphs: [] });
    else chapters.at(-1)?.paragraphs.push(`=head ${section.title}`);
    for (const paragraph of paragraphsOf(section)) chapters.at(-1)?.paragraphs.push(paragraph);
  }
  let room = LONGEST;
  return chapters
    .filter(({ heading }) => !LEFT_OUT.test(heading))
    .filter(({ heading, paragraphs }) => (room -= heading.length + paragraphs.join("").length) >= 0)
    .flatMap(({ heading, paragraphs }) => sectionsOf(titleOf(heading), paragraphs));
}
