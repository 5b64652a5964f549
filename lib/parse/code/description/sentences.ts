// Cuts a paragraph down to the whole sentences that describe.

import { withoutByline } from "../credits/bylines.ts";
import { isLicenseWording } from "../license/wording.ts";
import { isAside, isPersonName } from "./asides.ts";

const ENOUGH = 400;
const LONGEST = 1200;

export function sentencesOf(text: string): string[] {
  return text
    .slice(0, LONGEST)
    .split(/(?<=[.!?])(?<!\b(?:e\.g|i\.e|vs|cf|Dr|Mr|St)\.|(?:^|[\p{Lu}]\p{Ll}*\.? |by )[A-Z]\.)\s+(?=[\p{Lu}(⚠])/u);
}

/** The first run of sentences that are not asides. A later sentence that introduces a list or an example is dropped. */
export function describingSentences(sentences: string[]): string {
  const kept: string[] = [];
  let length = 0;
  for (const sentence of sentences.slice(0, 12)) {
    const isLeadIn = kept.length > 0 && /: ?-?$/.test(sentence);
    if (!isLeadIn && length + sentence.length < LONGEST && !isAside(sentence)) kept.push(sentence);
    else if (kept.length > 0) break;
    // After a long aside, such as advice or licence text, the paragraph goes on in that vein. After a short byline it
    // may not.
    else if (
      sentence.replace(/(?<=^\S+ )https?:\S+/, "").length > 80 ||
      (sentence.endsWith(":") && sentence.length > 40)
    )
      break;
    length += sentence.length;
    if (length > ENOUGH && kept.length > 0) break;
  }
  return kept
    .map(withoutByline)
    .join(" ")
    .replace(/ ?[:,：]$/, "");
}

/** Cuts a description field at a byline or legal text that follows its first sentence. */
export function withoutSignOff(text: string): string {
  const parts = text.slice(0, LONGEST * 2).split(/(?<=[.!?] |\n\n)(?=[^\s\p{Ll}])/u);
  const isSignOff = (part: string, at: number): boolean => {
    const said = part.trim().slice(0, 300);
    const standsAlone = parts[at - 1]?.endsWith("\n") && !said.endsWith(".");
    return (
      at > 0 &&
      (said.startsWith("• ") ||
        isLicenseWording(said) ||
        withoutByline(said) === "" ||
        Boolean(standsAlone && isPersonName(said)))
    );
  };
  const end = parts.findIndex(isSignOff);
  return end === -1 ? text : parts.slice(0, end).join("").trim();
}
