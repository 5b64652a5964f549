// Header lines that sign a script without a label or a "by", such as `feed.sh v1.2, Ada Example, May 2019`.

import { restatesName } from "../description/names.ts";
import { isVerb, wordCount } from "../description/wording.ts";

export type Signature = {
  /** The parts that are written like a name or a nickname. */
  names: string[];
  /** Whether the line has nothing but names, dates, versions, addresses and the script's title. */
  isWhole: boolean;
  /** Whether it has a date or an e-mail address, beside which a name is probably a person's. */
  isMarked: boolean;
  /** Whether its first name is a full one and so marked that it needs no further evidence. */
  isSure: boolean;
};

const LONGEST = 120;
const MOST_OTHER_WORDS = 7;
const MONTH =
  "(?:jan|feb|f[eé]v|m[aä]r|a[pbv]r|ma[iy]|ju[nl]|jui|a[ou][gû]|ago|se[pt]|o[ck]t|out|nov|d[eéi][cz]|ene)[a-zé]{0,7}\\.?";
const YEAR = "(?:19[789]|20[0-3])\\d";
const DATE = new RegExp(
  "(?<!\\w)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]{0,6},? )?(?:" +
    `(?:\\d\\d?(?:st|nd|rd|th)?[ ./-](?:de |of )?)?${MONTH}[ ,/-]{0,3}(?:\\d\\d?(?:st|nd|rd|th)?,? ?|de )?${YEAR}|` +
    `\\d\\d?-${MONTH}-\\d\\d|(?:\\d\\d?[./-]){1,2}${YEAR}|\\d\\d?([/-])\\d\\d?\\1\\d\\d|\\d\\d\\.\\d\\d\\.\\d\\d|` +
    `${YEAR}(?:[01]\\d[0-3]\\d|(?:[./年-]\\d{1,4}[月日]?){0,2})` +
    ")(?: \\d\\d?:\\d\\d(?::\\d\\d)?(?: ?[AP]M)?)?(?!\\w)",
  "gi",
);
const E_MAIL = /(?<![\w.+-])[\w.+-]+(?:@|\[at\])[\w-]+(?:(?:\.|\[dot\])[\w-]+)+/g;
const OTHER_MARKS = /www\.\S+|(?<!\S)v(?:er(?:sion)?)?\.? ?\d[\w.]*|(?<!\S)\d+\.\d[\w.]*/gi;
const LABEL =
  /^(?:(?:first |originally )?(?:created|written|developed|made)(?: on| in)?|date|(?:e-?)?mail|contact|on|by)\b ?:? ?/i;
/** A key other than those of `LABEL`, a keyword of version control, a path or an assignment. */
const NO_SIGNATURE = /^[^\d:：(<]{1,30}[:：](?!\/\/)|^\$|[=\\]|\w\/[\w ]+\/\w/;
const PARTING = /[|,;:：()[\]<>@~]| [-–—&/] |\s\s|\t| (?:by|and) /;

const FULL_NAME =
  /^(?:\p{Lu}[\p{L}'’-]*\p{L}|(?:\p{Lu}\.){1,2})(?: (?:\p{Lu}[\p{L}'’-]*\.?|v[ao]n|de[lnr]?|d[aio]s?|l[ae]))(?: \p{Lu}[\p{L}'’-]*\.?| de[lr]?| l[ae]){0,2}$/u;
const NICKNAME = /^[a-z][\w-]{1,29}$/i;

/** Words of headings and product names. They are never part of a person's name. */
const NOT_IN_NAMES = new Set(
  `about also active all and api app application argument author backup bash basic block bug by change code command comment
  config configuration constant contact content copyright created credit data database date default demo description
  desktop directory edition end engine error exchange feature file first for function general global google
  header helper here history home how info information initial input instruction introduction issue last library
  licence license linux list log mac macro main manager menu microsoft mode modified module name network new note
  notice of office only option oracle original output overview page parameter plugin powershell prerequisite program project
  public python reference requirement reserved revision right script section see server service setting shell simple software
  source sql step studio summary system table template term the this time to tool ubuntu unknown update updated usage
  use user utility value variable version visual warning web window with`.split(/\s+/),
);

const WEEKDAY =
  /^(?:(?:lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|mi.rcoles|jueves|viernes|s.bado|domingo|\w{3,}(?:day|stag|dag|-feira)|(?:mon|frei|sonn)tag|mittwoch)$/;

function isOrdinaryWord(word: string): boolean {
  const lower = word.toLowerCase();
  const stem = lower.replace(/(?<=.{4})(?:ed|ing)$/, "");
  const roots = [lower, lower.replace(/s$/, ""), ...(stem === lower ? [] : [stem, `${stem}e`])];
  const isKnown = (root: string): boolean => NOT_IN_NAMES.has(root) || (root !== "mark" && isVerb(root));
  return roots.some(isKnown) || WEEKDAY.test(lower) || /^.{3,}(?:tions?|ments?|ished|ified|ies)$/.test(lower);
}

export function isFullName(text: string): boolean {
  return FULL_NAME.test(text) && !text.split(" ").some(isOrdinaryWord);
}

function isName(part: string): boolean {
  return isFullName(part) || (NICKNAME.test(part) && !isOrdinaryWord(part));
}

/** `fileName` tells the script's title from a name. */
export function signatureOf(line: string, fileName: string): Signature | undefined {
  if (line.length > LONGEST) return undefined;
  const text = line.replace(LABEL, "").replace(/https?:\S+/g, "|");
  if (NO_SIGNATURE.test(text.replace(DATE, "0"))) return undefined;
  const unmarked = text.replace(E_MAIL, "\0").replace(DATE, "\0");
  const parts = unmarked
    .replaceAll("\0", " | ")
    .replace(OTHER_MARKS, "|")
    .split(PARTING)
    .map((part) => part.replace(/^\P{L}+|(?<![\s.!*#=-])[\s.!*#=-]+$/gu, "").replace(LABEL, ""))
    .filter((part) => part !== "" && !/^\S+\.[a-z]\w{0,5}$/.test(part) && !restatesName(fileName, part, 1));
  const names = parts.filter(isName);
  const isMarked = unmarked !== text || /\bv\d{8}\b/.test(text);
  const others = wordCount(parts.filter((part) => !names.includes(part)).join(" "));
  if ((names.length === 0 && !isMarked) || others > MOST_OTHER_WORDS) return undefined;
  const isWhole = others <= (isMarked ? 2 : 0);
  const [first = ""] = parts;
  // A company may follow the name, but a book is cited in the same way with only its year.
  const isFollowed = text.startsWith(first) && isWhole && text.length - unmarked.length > 4;
  return { names, isMarked, isWhole, isSure: isMarked && isFullName(first) && (parts.length === 1 || isFollowed) };
}
