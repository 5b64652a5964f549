// Prose in the header. Its position and wording tell a description of the file from a comment on the first statement.

import { type CommentBlock, firstLineOf, lastLineOf } from "../header/comments.ts";
import { isUsualKey } from "../header/field.ts";
import type { Header } from "../header/mod.ts";
import { endsSentence, wrapsOnto } from "../header/wrapping.ts";
import type { SourceFile } from "../source-file.ts";
import type { Candidate, Origin } from "./candidate.ts";
import { definedName } from "./definitions.ts";
import { isNameOf, restatesName, shareOfName } from "./names.ts";
import { type Passage, passagesIn } from "./passages.ts";
import {
  isAboutCode,
  isAttached,
  isDocstring,
  isStep,
  isCommentedOutCode,
  mayBeStep,
  withoutFirstStep,
} from "./placement.ts";
import {
  isChatter,
  isForeign,
  isTitleCase,
  readsAsDescription,
  speaksOfItself,
  tellsWhatItDoes,
  wordCount,
} from "./wording.ts";

/** Go's `Package graph provides…` may stand in any file of the package. */
function isAboutPackage(text: string, fileName: string): boolean {
  const name = /^Package (\w+) /.exec(text)?.[1];
  return name !== undefined && fileName !== "doc.go" && !isNameOf(fileName, name) && shareOfName(fileName, text) < 0.5;
}

function isDefinition(line: string): boolean {
  return /^\S+(?: \S+)? ?=/.test(line) || definedName(line) !== undefined;
}

function originOf({ text, announced }: Passage, block: CommentBlock, file: SourceFile): Origin | undefined {
  const { fileName } = file;
  if (isNameOf(fileName, text) || isAboutPackage(text, fileName)) return "name";
  // `Backup plugin for Chatter` only restates the name, so any real sentence ranks higher.
  const isTitle =
    !announced && !readsAsDescription(text.replace(/ (?:for|of) .*/, "")) && restatesName(fileName, text, 1);
  if (isTitle) return wordCount(text) > 1 ? "name" : undefined;
  if (announced) return "help";
  if (isTitleCase(text) && wordCount(text) < 6 && shareOfName(fileName, text) >= 0.7 && !readsAsDescription(text))
    return "name";
  if (isChatter(text))
    return /\bthis\b/i.test(text.slice(0, 60)) || shareOfName(fileName, text.slice(0, 80)) >= 0.5
      ? "remark"
      : undefined;
  if (speaksOfItself(text)) return "header";
  const share = shareOfName(fileName, text);
  const words = wordCount(text);
  // A single word counts only if it is a whole comment in the first three lines, and is the only one or has to do with the name.
  if (words < 2)
    return lastLineOf(block) <= 3 && (share > 0 || file.comments.length === 1) && /^\p{L}+\.?$/u.test(text)
      ? "name"
      : undefined;
  if (isAttached(block) && share < 0.5) {
    const isHeader = block.atTop || block.lines.length > 5 || firstLineOf(block) <= 3;
    const isOpeningSentence = words > 5 && block === file.comments[0] && !isDefinition(block.next);
    const mayDescribe = block.atTop || tellsWhatItDoes(text) || (isHeader && (share > 0 || isOpeningSentence));
    if (isStep(text) || !mayDescribe) return undefined;
    return tellsWhatItDoes(text) && block.atTop ? "header" : "remark";
  }
  if (isAttached(block) && !block.atTop && block.opening === "" && !tellsWhatItDoes(text)) return "remark";
  if (isStep(text) && share === 0 && !block.atTop && block.opening === "") return undefined;
  if (words > 2 && readsAsDescription(text)) return "header";
  if (words < 5 && isTitleCase(text) && /\p{Ll}\p{Lu}|\(/u.test(text)) return "name";
  if (words > 3 && isForeign(text)) return "foreign";
  return words > 3 && (share >= 0.5 || isDocstring(block)) ? "opening" : "remark";
}

/**
 * The header's lines without fields and notices. A removed label such as `Options:` is put back, since it marks the
 * lines below. The wrapped end of a removed line is removed too.
 */
function proseLines({ block, rest }: Header["prose"][number]): string[] {
  let taken = "";
  return rest.map(({ text }, at) => {
    const written = block.lines[at]?.text.trim() ?? "";
    const isLeftOver =
      text.trim() !== "" &&
      taken.length > 45 &&
      !/\/\/\S+$|>$/.test(taken) &&
      /^\s*\p{Ll}/u.test(text) &&
      wrapsOnto(taken, text);
    taken = text.trim() === "" || isLeftOver ? written.slice(0, 300) : "";
    const isLabel =
      /^[\w ]{3,30}:$/.test(taken) &&
      rest[at + (block.lines[at + 1]?.text.trim() ? 1 : 2)]?.text.trim() &&
      (!isUsualKey(taken.slice(0, -1)) || /^contact/i.test(taken));
    return isLabel ? taken : isLeftOver ? "" : text;
  });
}

/** Ranks a passage lower if a summary comes before it, since it is then only detail. */
function originAfterSummary({ text }: Passage, origin: Origin, others: Candidate[], fileName: string): Origin {
  // A fragment such as a project's name does not count as a summary if this passage begins "This script".
  const isSentence = (other: string): boolean =>
    readsAsDescription(other) || endsSentence(other) || restatesName(fileName, other, 6);
  const isSummary = (other: Candidate): boolean =>
    other.origin !== "name" &&
    !isChatter(other.text) &&
    wordCount(other.text) > (shareOfName(fileName, other.text) > 0 ? 2 : 4) &&
    (isSentence(other.text) || !speaksOfItself(text));
  if (!others.some(isSummary)) return origin;
  return speaksOfItself(text) ? "comment" : "remark";
}

/** Whether it is so plainly the description that nothing further down can beat it. */
function isSure(text: string, fileName: string): boolean {
  return wordCount(text) > 4 && readsAsDescription(text) && shareOfName(fileName, text) >= 0.3 && !isTitleCase(text);
}

function isOnTopic(text: string, fileName: string): boolean {
  return shareOfName(fileName, text) >= 0.3 || readsAsDescription(text);
}

export function headerProse(prose: Header["prose"], file: SourceFile, headingLine?: number): Candidate[] {
  const { fileName } = file;
  const found: Candidate[] = [];
  const first = prose.find(({ rest }) => rest.some(({ text }) => wordCount(text) > 1))?.block;
  for (const each of prose.slice(0, 12)) {
    const block = withoutFirstStep(each.block, file);
    const rest = each.rest.slice(0, block.lines.length);
    if (!rest.some(({ text }) => text.trim()) || isCommentedOutCode(block)) continue;
    const lines = proseLines({ block, rest }).map((text, at) => (rest[at]?.line === headingLine ? "" : text));
    // Below a title, a comment on a function with another name is about that helper.
    const helper =
      found.length > 0 && block.next.trim() !== "" && !isDocstring(block) ? definedName(block.next) : undefined;
    if (helper && shareOfName(fileName, helper) < 0.5 && !/^main$/i.test(helper)) break;
    const passages = passagesIn(lines, fileName, 3, ({ text }) => isSure(text, fileName));
    for (const passage of passages) {
      if (isAboutCode(passage, block, file)) break;
      const isHeading =
        passage === passages[0] &&
        wordCount(passages[1]?.text ?? "") > 4 &&
        !passage.announced &&
        isTitleCase(passage.text);
      const placed = isHeading && !tellsWhatItDoes(passage.text) ? "name" : originOf(passage, block, file);
      // Below the header's opening, prose that is not worded as a description is usually advice.
      const isStray =
        placed === "remark" &&
        (found.some(({ origin }) => origin !== "name") || each.block !== first) &&
        !isOnTopic(passage.text, fileName);
      if (isStray && found.length > 0) return found;
      if (!placed || isStray) continue;
      const isStrong = placed === "header" || placed === "opening" || placed === "foreign";
      const origin = isStrong && mayBeStep(passage, block, file) ? "remark" : placed;
      found.push({
        origin: isStrong && origin === placed ? originAfterSummary(passage, placed, found, fileName) : origin,
        text: passage.text,
      });
    }
    if (found.length >= 3 || found.some(({ origin, text }) => origin === "header" && isSure(text, fileName))) break;
  }
  return found;
}
