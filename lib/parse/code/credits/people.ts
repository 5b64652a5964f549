// Extracts people's names from a credit, dropping dates, addresses and remarks.

import { isUsualKey } from "../header/keys.ts";

const LONGEST_TEXT = 400;
const LONGEST_NAME = 50;

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:[a-z]*(?:ary|ber|ust)|ch|il|[eyt])?";

/** Applied in order. Text that ends a name is replaced by a comma. */
const CLEANING: [RegExp, string][] = [
  // A link's text is the name, in POD, Markdown, HTML and JSDoc.
  [/\bL<([^<>|@]+)\|[^<>]*>|\[([^[\]@]+)\]\([^()]*\)|<a [^<>]*>([^<>@]+)<\/a>/g, "$1$2$3"],
  [/\b[BI]<([^<>@]*)>/g, "$1"],
  [/\b[A-Zc]<<.*?>>|\bE<lt>.*?E<gt>|(?:\b[LC])?<[^<>]*>?|\{[^{}]*\}/g, ","],
  [/copy(?:right|left)(?:ed)?|\bcopr\.|\(c\)|©|all rights? reserved|\$Author:|\$$/gi, " "],
  [/^[\s,]*[[(（【]([^()[\]@]+)[\])）】][\s.]*$/, "$1"],
  [/(?<=^\S+) \(\w+\) (?=\p{Lu}\p{Ll}+\b(?!:))/gu, " "],
  [/(?<![\s(])[[(](?:at|dot)[\])]|\s[[(_-]at[\])_-]\s?/gi, "@"],
  [/\((?:[^()]|\([^()]*\))*\)?|\[[^[\]]*\]?|（[^（）]*）?|【[^【】]*】/g, ","],
  [/(?::\s{0,9})?(?:https?:\/\/|www\.|mailto:)\S+/gi, ","],
  [/(?<![^\s,;])[^\s,;]*?(?:(?<=[^\s,;])@| @ | at (?=\S+(?:\.| dot )\w))[\w-]+(?:(?:\.| dot |@)[\w-]+)*/gi, ","],
  [/(?<![^\s,])(?:@[\w-]+\.[\w.]+|[\w.-]+\.(?:com|org|net|io|de|ru|fr)(?:\/\S*)?)(?![^\s,;])/gi, ","],
  [new RegExp(`\\b${MONTH}\\.?,? (?=\\d)|(?<=\\d(?:st|nd|rd|th)?[ -])${MONTH}\\b(?![ ]?\\p{L})`, "giu"), ","],
  [/(?<![\p{L}\p{N}_])(?:v\.? ?)?\d[\d./:年月日-]*(?:st|nd|rd|th|present|now)?(?![\p{L}\p{N}_])/giu, ","],
  [/[*`]|^[\s,:.-]+|(?<=\p{L})#(?=,)/gu, ""],
];

/** Starts a remark about the work or about other people, such as "based on". The names end here. */
const REMARK =
  /\s(?:[-–—~|=]+|\/\/|--?>)(?:\s|$)|\s{3}|\t|(?:^|[\s,.])(?:based|inspired|adapted|derived|modified|modded|updated|edited|ported|thanks|from|for|on|in|at|with|as|under|using|aka|a\.k\.a|alias|via|to|is|was|licen[sc]ed?|released|please|see|original(?:ly)?|version|last)\b(?![-'’])|(?<=\p{Ll}{3}|\p{Lu}{4})\.\s|(?<=\p{L})!(?!\p{L})|。/iu;
const SEPARATOR = /[,;&/+、，；\n]|\s(?:and|und|et|y|e|и)\s/u;
const PARTICLE = /^(?:v[ao]n|de[lnr]?|d[aiou]s?|l[ae]|el|al|bin|ter|zu|of|the|d'\S+)$/;
const COMPANY_FORM = /^(?:inc|ltd|llc|gmbh|corp|co|jr|sr|s\.a|ag|m\.sc?|ph\.d)\.?$/i;
const AFFILIATION =
  /\b(?:universi\w+|institut\w*|department|dept|college|school|laborator\w+|engineer|consultant|developer|MVP|PhD|DBA)\b/i;
/** After a full name it is an employer. */
const ACRONYM = /^[A-Z]{3,6}$/;
const NOBODY =
  /^(?:\S+\.(?:m|c|sh|p[lmy]|js|rb|exe)|unknown\b.*|unspecified|or|anonymous|none|n|a|na|null|todo|tbd|me|myself|you|your\b.*|.*\b(?:name|plugin|script|macro|module|library|api|tool)|authors?|users?|root|admin(?:istrator)?|others?|various|et al|contributors|.*\b(?:authors|contributors)|free software foundation.*|php ?storm|intellij.*|sql server.*|\w+ profiler|github|pycharm|webstorm|default|hand|e-?mail|contact|date|the|the \S+\.\w+|this\b.*|an? .*|which|one|two|line|size|time|type|etc|e\.g|your_?name|desconocido|inconnu|unbekannt|it|all|some|many|x+|year|present|notice|holders?|owner|and|by|l?gpl.*|mit|gnu\b.*)$/i;

function isCapitalised(word: string): boolean {
  return /^["'“‘]|^[^\p{Ll}]/u.test(word);
}

/** A capitalised name ends at the first lower-case word. A lower-case nickname may have up to `mostSmall` words. */
function nameAtStart(text: string, mostSmall: number): string | undefined {
  const words = text.split(/\s+/).filter((word) => /[\p{L}\p{N}]/u.test(word));
  const end = words.findIndex((word) => !isCapitalised(word) && !PARTICLE.test(word));
  const isWhole = end === -1 || words.length <= mostSmall;
  const name = isWhole ? words : words.slice(0, end);
  while (name.length > 1 && PARTICLE.test(name.at(-1) ?? "")) name.pop();
  return name.length <= 5 && name.length > (isWhole ? 0 : 1) ? name.join(" ") : undefined;
}

/** `Ada Example  Date: today` ends before `Date`. */
function beforeNextField(text: string): string {
  const colon = text.search(/[:：]/);
  if (colon === -1) return text;
  const words = text.slice(0, colon).trimEnd().split(" ");
  const keyLength = [3, 2].find((length) => isUsualKey(words.slice(-length).join(" "))) ?? 1;
  return words.slice(0, -keyLength).join(" ");
}

function namesInLine(line: string, mostSmall: number): string[] {
  const cleaned = CLEANING.reduce((text, [pattern, kept]) => text.replace(pattern, kept), line.trim());
  const credited = cleaned
    .replace(
      /^(?:(?!\S+ .*\b(?:mod|updat|edit)\w* by)(?:\w+ ){0,3}by\b:?|(?:original )?authors?\b:?|originally:?|von |par |por )/i,
      "",
    )
    .replace(/^[\s,]+/, "");
  const named = beforeNextField(credited);
  const remark = REMARK.exec(named);
  // Lower-case words before a word such as "for" are probably a sentence, so only a one-word nickname counts.
  const most = /\p{L}/u.test(remark?.[0] ?? "") ? 1 : mostSmall;
  return named
    .slice(0, remark?.index)
    .split(SEPARATOR)
    .map((part) => part.trim().replace(/^[@\s.-]+|(?<!\b\p{Lu}|\bInc|\bJr|\bLtd)[\s.-]+$/gu, ""))
    .map((part) => part.replace(/^["'“]([^"'“”]*)["'”]$/, "$1"))
    .filter((part) => part !== "" && !COMPANY_FORM.test(part))
    .filter(
      (part, at, [first = ""]) =>
        at === 0 || !(AFFILIATION.test(part) || (ACRONYM.test(part) && /\p{Ll}.* \p{Lu}/u.test(first))),
    )
    .flatMap((part) => nameAtStart(part, most) ?? [])
    .filter(
      (name) => /\p{L}/u.test(name) && name.length <= LONGEST_NAME && !/[$%=\\<>]/.test(name) && !NOBODY.test(name),
    );
}

/** For the value of a field or a variable, where anything short is a name. Each line is read by itself. */
export function namesIn(value: string): string[] {
  const lines = value.slice(0, LONGEST_TEXT).split("\n");
  return [...new Set(lines.flatMap((line) => namesInLine(line, 3)))];
}

/** For what follows "by" in a sentence, where several lower-case words are not a name. */
export function namesInProse(text: string): string[] {
  const [first, ...others] = namesInLine(text.slice(0, LONGEST_TEXT), text.includes("@") ? 2 : 1);
  // One word after a full name is more often a town or a company than a second author.
  const isPerson = (name: string): boolean => name.includes(" ") || !first?.includes(" ");
  return first === undefined ? [] : [first, ...others.filter(isPerson)];
}

/** As `namesIn`, for readers that go on searching until they find a name. */
export function someNamesIn(value: string): string[] | undefined {
  const names = namesIn(value);
  return names.length > 0 ? names : undefined;
}
