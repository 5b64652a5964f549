// The labels that divide a comment into sections, such as "Description" and "Options:".

import { meaningOf } from "../header/keys.ts";
import { isNameOf, shareOfName } from "./names.ts";
import { readsAsDescription, wordCount } from "./wording.ts";

/** In a `closed` section, such as a change log, only a sentence about the script itself can describe it. */
export type Section = "none" | "description" | "other" | "closed";

const DESCRIPTION_LABEL =
  /^(?:name|(?:short |script |program |file )?(?:description|summary)|overview(?: ?[/&] ?\w+)?|about(?: this \w+)?|purpose|introduction|introdu[cç]\S+|einleitung|perkenalan|abstract|what (?:it does|is (?:this|it))\??|commentary|problem(?: statement)?|task)$/i;
const CLOSED_LABEL =
  /\b(?:history|change ?log|changes|revisions?|versions?|to ?do|bugs|options|param\w*|arguments|args|install\w*|config\w*|examples?|require\w*|depend\w*|credits|authors?|variables|returns?|steps|notes?|references?|commands|settings|instructions|contacts?|terms)\b/i;

/** `headsIndented` says that the next line is indented further. */
export function sectionOpenedBy(text: string, fileName: string, headsIndented: boolean): Section | undefined {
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
