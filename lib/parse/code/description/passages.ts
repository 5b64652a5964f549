// Splits the lines of a comment or a help text into the passages that might describe a file.

import { withoutExtension } from "../../../core/paths.ts";
import { indentOf } from "../header/comments.ts";
import { endsSentence, opensSentence, wrapsOnto } from "../header/wrapping.ts";
import { isAside, isPersonName, standsAlone } from "./asides.ts";
import { bare, isCall, isSignature, LABELLED, LIST_ITEM, unwrapped } from "./lines.ts";
import { withoutMarkup } from "./markup.ts";
import { isNameOf, labelsName, restatesName, shareOfName, withoutName } from "./names.ts";
import { type Section, sectionOpenedBy } from "./sections.ts";
import { describingSentences, sentencesOf } from "./sentences.ts";
import { isTitleCase, readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

export type Passage = {
  text: string;
  /** Under a label such as "Description", or after the file's name and a dash. */
  announced: boolean;
};

/** As in `Finds rhymes, source: https://…`. */
const TRAILING_SOURCE = /(?<=\S \S{1,30} \S{1,30}), \p{L}{3,12}: https?:\S+$/u;
/** One of several numbered steps or examples does not describe the whole. */
const NUMBERED = /^\d{1,2}(?:\.\)?|\)) /;
const LINES_READ = 150;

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
    (text, at) =>
      !isFiller(text) &&
      !(
        (isNameOf(fileName, text) || (/^[a-z][\w-]+$/.test(text) && standsAlone(statements[at + 1] ?? ""))) &&
        at + 1 < statements.length
      ),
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
    const text = isSignature(written, paragraph.at(-1), fileName) ? "" : written;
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
    const isOneOfSeveral = (text: string): boolean =>
      section !== "description" &&
      NUMBERED.test(text) &&
      (!/^1\D/.test(text) || read.some((each) => /^2\D/.test(bare(each))));
    if (passage?.text && !isOneOfSeveral(passage.text) && !isOneOfSeveral(paragraph[0] ?? "")) {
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
