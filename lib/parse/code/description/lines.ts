// Prepares the lines of a comment: takes off their ornaments, joins wrapped ones, and spots those that are no prose.

import { isFullName, signatureOf } from "../credits/signatures.ts";
import { endsOpen, endsSentence, wrapsOnto } from "../header/wrapping.ts";
import { isAside, isCode, standsAlone } from "./asides.ts";
import { isNameOf } from "./names.ts";
import { readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

export const LIST_ITEM = /^(?:[-*+•]|\d{1,2}[.)]) +/;
export const LABELLED = /^(?:\p{Lu}\p{L}{2,}(?: \p{L}+)?|reference|note): \S/u;

export function bare(line: string): string {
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

/** Joins wrapped lines. Lines that were broken on purpose stay apart, so that each is judged by itself. */
export function unwrapped(lines: string[]): string[] {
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
      (above.length < 55 && (standsAlone(above) || (tellsWhatItDoes(line) && !endsOpen(above) && isAside(above)))) ||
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

/** Whether a line of MATLAB's help starts its usage, with the function's name or a call. */
export function isCall(text: string, fileName: string): boolean {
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

/** Whether the line signs the script. `above` is the line before it in its paragraph. */
export function isSignature(text: string, above: string | undefined, fileName: string): boolean {
  const isName = above !== undefined && isFullName(text.split(",", 1)[0] ?? "") && signatureOf(text, fileName)?.isWhole;
  return (isName || isDatedSignature(text, fileName)) && !wrapsOnto(above?.slice(-20) ?? "", "A");
}
