// Splits the lines of a comment or a help text into the passages that might describe a file.

import { withoutExtension } from "../../../core/paths.ts";
import { isFullName, signatureOf } from "../credits/signatures.ts";
import { indentOf } from "../header/comments.ts";
import { meaningOf } from "../header/keys.ts";
import { endsOpen, endsSentence, opensSentence, wrapsOnto } from "../header/wrapping.ts";
import { isAside, isCode, isPersonName, standsAlone } from "./asides.ts";
import { withoutMarkup } from "./markup.ts";
import { isNameOf, labelsName, restatesName, shareOfName, withoutName } from "./names.ts";
import { describingSentences, sentencesOf } from "./sentences.ts";
import { isTitleCase, readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

export type Passage = {
  text: string;
  /** Under a label such as "Description", or after the file's name and a dash. */
  announced: boolean;
};

type Section = "none" | "description" | "other" | "closed";

const DESCRIPTION_LABEL =
  /^(?:name|(?:short |script |program |file )?(?:description|summary)|overview|about(?: this \w+)?|purpose|introduction|introdu[cç]\S+|einleitung|perkenalan|abstract|what (?:it does|is (?:this|it))\??|commentary|problem(?: statement)?|task)$/i;
const CLOSED_LABEL =
  /\b(?:history|change ?log|changes|revisions?|versions?|to ?do|bugs|options|param\w*|arguments|args|install\w*|config\w*|examples?|require\w*|depend\w*|credits|authors?|variables|returns?|steps|notes?|references?|commands|settings|instructions|contacts?|terms)\b/i;
const LIST_ITEM = /^(?:[-*+•]|\d{1,2}[.)]) +/;
const LABELLED = /^(?:\p{Lu}\p{L}{2,}(?: \p{L}+)?|reference|note): \S/u;
/** As in `Finds rhymes, source: https://…`. */
const TRAILING_SOURCE = /(?<=\S \S{1,30} \S{1,30}), \p{L}{3,12}: https?:\S+$/u;
const LINES_READ = 150;

function bare(line: string): string {
  if (line.trim() === "") return "";
  const text = line
    .slice(0, 1200)
    .trim()
    .replace(/^[-=*#~_+:;/%]*[[<{(]+ +([^[\]<>{}()]+?) +[\]>})]+[-=*#~_+:;/%]{2,}$/, "$1")
    .replace(/^(?:[-=*#~_+:;%]{2,} ?|[=#/|{!>:] |#(?=\p{L})|\*[)>] |[■□●◆◇★☆▼※¥] ?)/u, "")
    .replace(/(?<![-=*#|~_+;%])(?: [-=*#|~_+]+| :{2,}|[-=*#~_;%]{3,})$/, "")
    .replace(/\s+/g, " ")
    .replace(/^"(?=[^"]*$)|(?<=[.!?>])\\$/g, "")
    .trim();
  // Letters with spaces between them are a banner.
  return /[\p{L}\p{N}]/u.test(text) && !/^(?:\w ){3,}\w$/.test(text) ? text : "";
}

/** `headsIndented` says that the next line is indented further. */
function sectionOpenedBy(text: string, fileName: string, headsIndented: boolean): Section | undefined {
  if (/^:(?:param|arg|type|returns?|rtype|raises)\b|^\$Log\b/.test(text)) return "closed";
  if (text.length > 40 || text.includes("://")) return undefined;
  const label = text.replace(/^=head\d? |\s?[:：]-?$/g, "");
  const word = label.replace(/^[[【]|[\]】]$/g, "");
  if (DESCRIPTION_LABEL.test(word) || (meaningOf(word) === "description" && !/^synopsis/i.test(word)))
    return "description";
  const words = wordCount(label);
  const isShouted = /^[A-Z][A-Z ]+$/.test(label) && shareOfName(fileName, label) < 0.5;
  const isLabel =
    (label !== text || isShouted || (headsIndented && /^\p{L}+$/u.test(text) && words === 1)) &&
    words <= 4 &&
    !(words > 2 && readsAsDescription(label));
  // `Version 1.2` heads a change log only if notes are listed below it.
  if (!isLabel && !(words === 1 && CLOSED_LABEL.test(label) && (headsIndented || !/\d/.test(label)))) return undefined;
  if (words > 2 && shareOfName(fileName, label) >= 0.7) return undefined;
  return isNameOf(fileName, label) ? "none" : CLOSED_LABEL.test(label) ? "closed" : "other";
}

/** Joins wrapped lines. Lines that were broken on purpose stay apart, so that each is judged by itself. */
function unwrapped(lines: string[]): string[] {
  const joined: string[] = [];
  // An address cannot be wrapped, so it says nothing of the width.
  const width = Math.max(...lines.map((line) => (line.includes("://") ? 0 : line.length)));
  for (const [at, line] of lines.entries()) {
    const above = lines[at - 1] ?? "";
    // If the first word would have fitted on the line above, the break was deliberate.
    const isShort =
      above.length + line.indexOf(" ") < line.length - 5 &&
      !endsOpen(above) &&
      /^(?:remember|please|note|see|usage|requires?|needs|make sure|tested|run|use)\b/.test(line);
    if (at === 0 || !wrapsOnto(above, line)) {
      joined.push(line);
      continue;
    }
    const isApart =
      standsAlone(line) ||
      (LABELLED.test(line) && !wrapsOnto(above.slice(-20), "A")) ||
      ((/^(?:\(|\d+ \p{Ll})/u.test(line) || isShort) && isAside(line)) ||
      (above.length < 55 && standsAlone(above)) ||
      /^https?:\S+$/.test(above) ||
      (/https?:\S+$/.test(above) && /^\p{Lu}/u.test(line) && isAside(above));
    const startsAnew =
      /^\p{Lu}/u.test(line) && (speaksOfItself(line) || tellsWhatItDoes(line)) && !/[a-z] \w{1,3}$/.test(above);
    // The same for a line that starts with a capital.
    const hadRoom =
      /^\p{Lu}/u.test(line) && above.length + line.indexOf(" ") < width - 12 && !wrapsOnto(above.slice(-20), "A");
    const wraps =
      !hadRoom && !isApart && !startsAnew && !(isCode(line) && /[;{}=]|^[$./]/.test(line) && !endsSentence(line));
    joined.push(wraps ? `${joined.pop()} ${line}` : line);
  }
  return joined;
}

function isTitleOver(top: string, below: string, fileName: string): boolean {
  const isShouted = /\p{Lu}/u.test(top) && !/\p{Ll}/u.test(top);
  if (isShouted && speaksOfItself(below)) return true;
  const standsOut = isShouted || (/^\p{Lu}/u.test(below) && readsAsDescription(below) && !tellsWhatItDoes(top));
  return standsOut && restatesName(fileName, top, isShouted ? 1 : 2) && !wrapsOnto(top, "A");
}

function hasSummary(statements: string[], fileName: string): boolean {
  return statements.some(
    (text) =>
      withoutName(fileName, text) !== text ||
      (wordCount(text) > 3 && !isTitleCase(text) && !isAside(text) && shareOfName(fileName, text) >= 0.5),
  );
}

function passageOf(lines: string[], fileName: string): Passage {
  const [top = "", second] = lines;
  // A sample of an INI file.
  if (/^\[[\w*.-]+\]$/.test(top) && !/^\p{Lu}/u.test(second ?? "")) return { text: "", announced: false };
  const isTitled = second !== undefined && isTitleOver(top, second, fileName);
  const statements = unwrapped(lines.slice(isTitled ? 1 : 0, 30))
    .map(withoutMarkup)
    .map((text) => (text.includes(": http") ? text.replace(TRAILING_SOURCE, "") : text));
  const isFiller = (text: string): boolean =>
    /^\S+\.\w{1,4}$/.test(text) ||
    labelsName(fileName, text) ||
    (LIST_ITEM.test(text) && standsAlone(text.replace(LIST_ITEM, ""))) ||
    (isPersonName(text) && shareOfName(fileName, text) < 0.3);
  const afterFillers = statements.findIndex(
    (text, at) => !isFiller(text) && !(isNameOf(fileName, text) && at + 1 < statements.length),
  );
  // A sentence that begins "This script" beats the fragments above it, such as a title and a credit.
  const spoken = statements.findIndex((text) => readsAsDescription(text) || endsSentence(text));
  const opening =
    spoken > afterFillers &&
    speaksOfItself(statements[spoken] ?? "") &&
    wordCount(statements[spoken] ?? "") > 5 &&
    !isAside(statements[spoken] ?? "") &&
    !hasSummary(statements.slice(0, spoken), fileName)
      ? spoken
      : afterFillers;
  const [written = "", ...others] = opening === -1 ? [] : statements.slice(opening);
  const listed = others.findIndex((text) => LIST_ITEM.test(text) || LABELLED.test(text) || text === fileName);
  const first = withoutName(fileName, written.replace(/^[-*•] /, ""));
  const leadsToAddress = first.endsWith(":") && /^<?https?:/.test(others[0] ?? "");
  if (leadsToAddress && !readsAsDescription(first) && shareOfName(fileName, first) < 0.5)
    return { text: "", announced: false };
  const prose = [first, ...(listed === -1 ? others : others.slice(0, listed))];
  const items = others
    .filter((text) => LIST_ITEM.test(text))
    .map((text) => text.replace(LIST_ITEM, "").replace(/[.,;]$/, ""));
  if (listed === 0 && first.endsWith(":") && sentencesOf(first).length === 1)
    prose[0] = `${first} ${items.slice(0, 6).join("; ")}`;
  const sentences = prose.flatMap(sentencesOf);
  const kept = describingSentences(sentences);
  return { text: withStops(kept, sentences), announced: written.endsWith(` ${first}`) && !LIST_ITEM.test(written) };
}

/** A line that ended without a full stop gets one where a new sentence follows it. */
function withStops(text: string, sentences: string[]): string {
  return sentences.slice(0, 12).reduce((whole, sentence, at) => {
    const next = sentences[at + 1] ?? "";
    // A line that is much shorter than the next was not wrapped.
    const opens =
      /^\p{Lu}/u.test(next) &&
      (readsAsDescription(next) ||
        next.length > sentence.length + 20 ||
        (wordCount(sentence) > 4 && wordCount(next) > 4));
    const needsStop = /[\p{L}\p{N})]$/u.test(sentence) && (opens || opensSentence(next));
    const start = next.slice(0, 12);
    return needsStop ? whole.replace(`${sentence} ${start}`, () => `${sentence}. ${start}`) : whole;
  }, text);
}

function isCall(text: string, fileName: string): boolean {
  if (!fileName.endsWith(".m")) return false;
  const name = /^(?:(?:\w+|\[[\w, ~]+\]) ?= ?)?(\w+)[( ]/.exec(text)?.[1];
  return name !== undefined && isNameOf(fileName, name) && (text.includes(`${name}(`) || /[A-Z_]/.test(name.slice(1)));
}

function isDatedSignature(text: string, fileName: string): boolean {
  if (!/\d[-./ ,]{0,2}\d{4}|\d[-./]\d\d?[-./]\d|\d{4}\W{0,2}$|\w@\w|\[at\]/.test(text)) return false;
  // In a change log, the line belongs to the note below it.
  if (/^[\d(]|^rev|:$/i.test(text)) return false;
  const signature = signatureOf(text, fileName);
  if (!signature?.isMarked || !signature.isWhole || readsAsDescription(text)) return false;
  // A title may end in a product's year.
  return signature.names.length > 0 || (wordCount(text) < 6 && !/[a-z] \d{4}\W{0,2}$/i.test(text));
}

/** At most `most` passages, in their order. `isLast` ends the search sooner. */
export function passagesIn(
  lines: string[],
  fileName: string,
  most = 3,
  isLast?: (passage: Passage) => boolean,
): Passage[] {
  const found: Passage[] = [];
  let section: Section = "none";
  let paragraph: string[] = [];
  let isUsage = false;
  const read = [...lines.slice(0, LINES_READ), ""];
  for (const [at, line] of read.entries()) {
    const written = bare(line);
    const isSigned =
      isDatedSignature(written, fileName) ||
      (paragraph.length > 0 && isFullName(written.split(",", 1)[0] ?? "") && signatureOf(written, fileName)?.isWhole);
    const text = isSigned && !wrapsOnto(paragraph.at(-1)?.slice(-20) ?? "", "A") ? "" : written;
    if (text === "" && paragraph.at(-1)?.endsWith(":") && LIST_ITEM.test(read[at + 1]?.trim() ?? "")) continue;
    const wraps = paragraph.length > 0 && /^\p{Ll}/u.test(text) && wrapsOnto(paragraph.at(-1) ?? "", text);
    const opened: Section | undefined =
      text && !wraps
        ? sectionOpenedBy(
            text,
            fileName,
            (indentOf(read[at + 1] ?? "") > indentOf(line) ||
              (/\d/.test(text) && LIST_ITEM.test(bare(read[at + 1] ?? "")))) &&
              bare(read[at + 1] ?? "") !== "",
          )
        : undefined;
    if (text && !opened) {
      // In MATLAB's help, the usage follows the summary at once, and starts with the name or a call.
      const calls = isCall(text, fileName);
      isUsage ||= calls && paragraph.length > 0;
      if (!isUsage && !(calls && text.includes(`${withoutExtension(fileName)}(`) && /[),;]$/.test(text)))
        paragraph.push(text);
      continue;
    }
    const isWorthReading =
      paragraph.length > 0 && (section !== "closed" || paragraph.slice(0, 30).some(speaksOfItself));
    const passage = isWorthReading ? passageOf(paragraph, fileName) : undefined;
    if (passage?.text) {
      const fits = section === "closed" ? speaksOfItself : section === "other" ? readsAsDescription : Boolean;
      if (fits(passage.text)) found.push({ ...passage, announced: passage.announced || section === "description" });
      if (section === "description") section = "none";
    }
    if (found.length >= most || (passage && found.length > 0 && section === "none" && isLast?.(passage))) break;
    section = opened ?? section;
    [paragraph, isUsage] = [[], false];
  }
  return found;
}
