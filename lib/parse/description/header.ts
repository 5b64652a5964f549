// Prose in the header. Its place and its wording tell a description of the file from a comment on its first statement.

import type { CommentBlock } from "../header/comments.ts";
import { isUsualKey } from "../header/field.ts";
import type { Header } from "../header/mod.ts";
import { wrapsOnto } from "../header/wrapping.ts";
import type { Candidate, Origin, SourceFile } from "./candidate.ts";
import { isSetUp } from "./imports.ts";
import { isNameOf, restatesName, shareOfName } from "./names.ts";
import { type Passage, passagesIn } from "./passages.ts";
import { readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

const STEP =
  /^(?:(?:check|see|test) (?:if|that|whether|for)|ensure|define|declare|initiali[sz]e|import(?:ing)?|includ(?:e|ing)|exit|abort|fail|set (?:the|up|some|default)|parse (?:the )?(?:arg|command|opt)|(?:helper )?function (?:to|for|that))\b/i;

export function isDocstring({ opening }: CommentBlock): boolean {
  return /(?:"""|''')$/.test(opening);
}

/** Whether it stands right above a statement, and so may be about that alone. */
export function isAttached(block: CommentBlock): boolean {
  const isClosedOff = !/[\p{L}\p{N}]/u.test(block.lines.at(-1)?.text ?? "") && block.opening === "";
  return block.next.trim() !== "" && !isDocstring(block) && !isClosedOff && !isSetUp(block.next);
}

function originOf({ text, announced }: Passage, block: CommentBlock, fileName: string): Origin | undefined {
  if (isNameOf(fileName, text)) return "name";
  // `Backup plugin for Chatter` is a title, and any sentence says more.
  const isTitle =
    !announced && !readsAsDescription(text.replace(/ (?:for|of) .*/, "")) && restatesName(fileName, text, 1);
  if (isTitle) return wordCount(text) > 1 ? "name" : undefined;
  if (announced || speaksOfItself(text)) return "header";
  const share = shareOfName(fileName, text);
  const words = wordCount(text);
  // One word is a description only where it is all that the file's first lines say.
  if (words < 2) return (block.lines.at(-1)?.line ?? 0) <= 3 && /^\p{L}+\.?$/u.test(text) ? "name" : undefined;
  if (isAttached(block) && share < 0.5) {
    const isHeader = block.atTop || block.lines.length > 5 || (block.lines[0]?.line ?? 0) <= 3;
    if (STEP.test(text) || !(block.atTop || tellsWhatItDoes(text) || (isHeader && share > 0))) return undefined;
    return tellsWhatItDoes(text) && block.atTop ? "header" : "remark";
  }
  if (isAttached(block) && !block.atTop && block.opening === "" && !tellsWhatItDoes(text)) return "remark";
  if (STEP.test(text) && share === 0 && !block.atTop) return undefined;
  return words > 2 && (readsAsDescription(text) || ((share >= 0.5 || isDocstring(block)) && words > 3))
    ? "header"
    : "remark";
}

/** A field or a notice that was taken out leaves its label, which governs what follows, but not its wrapped end. */
export function proseLines({ block, rest }: Header["prose"][number]): string[] {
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
      !isUsualKey(taken.slice(0, -1));
    return isLabel ? taken : isLeftOver ? "" : text;
  });
}

/** What follows a summary is detail, however well it is worded. */
function afterOthers({ text, announced }: Passage, others: Candidate[], fileName: string): Origin {
  const isSummary = (other: Candidate): boolean =>
    other.origin !== "name" && wordCount(other.text) > (shareOfName(fileName, other.text) > 0 ? 2 : 4);
  if (announced || !others.some(isSummary)) return "header";
  return speaksOfItself(text) ? "comment" : "remark";
}

/** Whether it documents the first of several definitions, each of which has its comment. */
function isOneOfMany(block: CommentBlock, source: string): boolean {
  const keyword = /^(?:export )?(?:def|function|func|fn|sub|proc|extern|alias|on) /.exec(block.next)?.[0];
  if (!keyword || block.lines.length > 3 || !isAttached(block)) return false;
  const above = source.slice(0, 20_000).split(`\n${keyword}`, 6).slice(1, -1);
  return above.some((text) => /^(?:#|\/\/|--|;|%| ?\*\/)/.test(text.slice(text.lastIndexOf("\n") + 1)));
}

export function headerProse(
  prose: Header["prose"],
  { source, fileName }: SourceFile,
  headingLine?: number,
): Candidate[] {
  const found: Candidate[] = [];
  for (const { block, rest } of prose.slice(0, 12)) {
    if (!rest.some(({ text }) => text.trim())) continue;
    const lines = proseLines({ block, rest }).map((text, at) => (rest[at]?.line === headingLine ? "" : text));
    for (const passage of passagesIn(lines, fileName)) {
      const isAboutFile =
        passage.announced || speaksOfItself(passage.text) || shareOfName(fileName, passage.text) >= 0.7;
      if (!isAboutFile && isOneOfMany(block, source)) break;
      const origin = originOf(passage, block, fileName);
      if (origin)
        found.push({
          origin: origin === "header" ? afterOthers(passage, found, fileName) : origin,
          text: passage.text,
        });
    }
    if (found.length >= 3) break;
  }
  return found;
}
