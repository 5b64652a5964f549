// Short notices that point to a licence, and wording that adds terms of its own. Both read `wordsOf`'s words.

import { licenseNamed } from "./names.ts";

const GNU =
  /\bgnu (lesser |library |affero )?(?:general public license|([al]?)gpl)(?: [al]?gpl)? (?:(?:as published )?by (?:the )?free software foundation )?(?:inc )?(?:either |only )?(?:version |v )([123])( 1)?\b(?=(.{0,70}))/g;
const GNU_VERSION_FIRST =
  /\bversion ([23])( 1)? of the gnu (lesser |library |affero )?general public license(?=(.{0,70}))/g;

function gnuId(kind: string, major: string | undefined, minor: string | undefined, after: string): string[] {
  const family = kind.startsWith("a") ? "AGPL" : kind ? "LGPL" : "GPL";
  const version = `${family}-${major}.${minor ? 1 : 0}`;
  // A date follows the version in the licence's own title.
  if (/^(?: \d+)? (?:february|june|november) \d{4}/.test(after)) return [version];
  const reach = /\b(?:any later|or (?:any )?(?:later|newer|higher|above))\b/.test(after) ? "or-later" : "only";
  // "Version 2, or at your option version 3" is neither.
  if (reach === "only" && /^(?: of the license)? or (?:at your option )?(?:version )?\d/.test(after))
    return ["", family];
  return [licenseNamed(`${version}-${reach}`) ?? ""];
}

const NOTICES: [string, RegExp][] = [
  ["Apache-2.0", /apache license version 2 0/],
  ["MPL-2.0", /mozilla public license (?:version|v) 2 0/],
  ["MPL-1.1", /mozilla public license version 1 1/],
  ["EPL-1.0", /eclipse public license (?:version |v )?1 0/],
  ["EPL-2.0", /eclipse public license (?:version |v )?2 0/],
  ["BSL-1.0", /boost software license version 1 0/],
  ["CC0-1.0", /cc 0 1 0 universal|creativecommons org publicdomain zero 1 0/],
  ["Unlicense", /free and unencumbered software released into the public domain/],
  ["WTFPL", /do what the fuck you want to public license/],
];

/** An empty identifier stands for a notice that names no one licence. */
export function noticesIn(words: string): string[] {
  return [
    ...[...words.matchAll(GNU)].flatMap(([, kind, letter, major, minor, after = ""]) =>
      gnuId(kind ?? letter ?? "", major, minor, after),
    ),
    ...[...words.matchAll(GNU_VERSION_FIRST)].flatMap(([, major, minor, kind = "", after = ""]) =>
      gnuId(kind, major, minor, after),
    ),
    ...NOTICES.flatMap(([id, pattern]) => (pattern.test(words) ? [id] : [])),
  ];
}

const RESTRICTION = new RegExp(
  [
    /commons clause|nuclear facilit|you acknowledge|good not evil|\bnon ?commercial|\bcommercial(?:ly| use| purpose| product| license)/,
    /\b(?:shall|must|may|can) ?(?:not|never|only) be (?:sold|resold|redistributed|distributed|used (?:for|in|by|to))\b/,
    /\b(?:you|licensee) (?:shall|must|may|can) ?not (?:sell|resell|charge|distribute|redistribute|use (?!this file except|this except|it except)th)/,
    /\b(?:use|usage|redistribution|distribution|resale|sale)(?: \w+){0,8} (?:is|are) (?:\w+ )?(?:prohibited|forbidden|not permitted)/,
    /\b(?:additional|following|further) (?:terms|restrictions?|clauses?)\b|\badditional (?:conditions?|permissions? under)\b/,
    /\b(?:special|linking|classpath|llvm) exceptions?\b|\bwritten (?:permission|authori[sz]ation|consent)/,
    /\b(?:software|licensee) (?:shall|may only)\b|\b(?:personal|educational|research|academic) (?:use|purposes) only/,
    /\bnot for (?:resale|military)|\balternatively (?:\w+ ){1,8}under the terms|\bdual licensed\b/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
);

// No standard notice has these, and hardly any description of a program.
const LEGALESE =
  /\b(?:shall|hereby|herein|hereunder|thereof|licensee|licensor|liable|sublicens|indemnif|notwithstanding|royalt|infring|redistributions|derivative|acknowledg|provided that|agree|pursuant|jurisdiction|irrevocabl|disclaim)/g;

// Too loose for any comment, but next to a licence's text such a sentence is one more of its terms.
const OBLIGATION =
  /\b(?:software|license|licensees?|redistributions?|copies)(?: \w+){0,3} (?:must|shall|may not) (?!be (?:run|installed))|\bnot for sale|\byou (?:must|shall)(?: not)? (?:give|credit|send|pay|notify|mention|include|obtain|display)\b/;

export function restricts(words: string, isBesideText: boolean): boolean {
  return RESTRICTION.test(words) || (isBesideText && OBLIGATION.test(words));
}

/** Whether the words are those of some licence, rather than a mention of one. */
export function readsAsTerms(words: string): boolean {
  return new Set(words.match(LEGALESE)).size >= 2;
}
