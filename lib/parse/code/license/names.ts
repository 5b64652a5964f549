// Licences by name, in the ways that people write them.

import type { Rule } from "../../../core/rule.ts";
import { spdxExpression } from "./expression.ts";

/** It has no SPDX identifier. */
export const PUBLIC_DOMAIN = "public domain";

type Groups = Partial<Record<string, string>>;

type NameRule = Rule & {
  /** An SPDX expression, or a family such as `GPL` where the text gives no version. `after` is the text that follows. */
  id: string | ((groups: Groups, after: string) => string);
  /** Whether the name also means something else, as in "runs under Apache" or "Ada Example, MIT". */
  ambiguous?: true;
};

const LICENSE = /(?:[\s-]+licen[sc]e\b)?/.source;
const VERSION_WORD = /[\s,;:(/_-]{0,12}(?:v(?:er(?:s(?:i[oó]ne?|ão|ie))?)?\.?[\s-]{0,2}|версии\s)?/.source;
const GNU_NAME =
  /(?<gnu>gnu[\s/'-]{0,3})?(?:(?<kind>lesser|library|affero)\s+(?:gnu\s+)?)?(?:(?:general\s+|(?<=gnu\s))publice?\s+licen[sc]e|(?<letter>[al])?gpl(?![a-uw-z]))/
    .source;
/** What stands between the licence's name and its version in the usual notice. */
const GNU_FILLER =
  /(?:[\s,;:]{0,12}(?:\(?(?:gnu\s+)?[al]?gpl\)?|licen[sc]e|(?:as\s+published\s+)?by\s+(?:the\s+)?free\s+software\s+foundation|inc\.?|gnu|either|(?<only>only)|in|under)(?![a-uw-z])){0,5}/
    .source;
const GNU_VERSION = /(?<major>[123])(?:\.(?<minor>[01]))?(?![\d)]\w|\d|\.\d)/.source;
const OR_LATER =
  /^\s?\+|^[^.]{0,70}?\b(?:any\s+later|(?:or|and)[\s-]+(?:any\s+)?(?:later|newer|higher|above|greater)|oder\s+(?:\S+\s+){0,5}(?:später|neuer|höher)|ultérieure|posterior|successiva)/i;

function gnuId({ gnu, kind = "", letter = kind, major, minor, only }: Groups, after: string): string {
  const family = `${letter.charAt(0).toUpperCase()}GPL`;
  const version = `${family}-${major}.${minor ?? 0}`;
  if (spdxExpression(version) === undefined) return family;
  // A date follows the version only in the licence's own title, which does not say whether later versions apply.
  if (/^,?\s+(?:\d+\s+)?(?:february|june|november)\s+\d{4}/i.test(after)) return version;
  if (OR_LATER.test(after)) return `${version}-or-later`;
  const other = /^(?:\s+of\s+the\s+licen[sc]e)?,?\s+or\s+(?:\(at\s+your\s+option\)\s+)?(?:version\s+|v)?([23])\b/i.exec(
    after,
  );
  if (other) return `${version}-only OR ${family}-${other[1]}.0-only`;
  return (only ?? gnu) !== undefined || /^[\s(-]{1,3}only\b/i.test(after) ? `${version}-only` : version;
}

const CC_TERMS =
  /(?<terms>(?:[\s_,–-]{1,3}(?:nc|nd|sa|non[\s-]?commercial|no[\s-]?deriv\w*(?:\s+works)?|share[\s-]?alike)\b){0,2})/
    .source;

function creativeCommonsId({ terms = "", version }: Groups): string {
  const has = (pattern: RegExp, code: string): string => (pattern.test(terms) ? code : "");
  const family = `CC-BY${has(/nc|commercial/i, "-NC")}${has(/nd|deriv/i, "-ND")}${has(/sa|alike/i, "-SA")}`;
  return versioned(family, version);
}

function versioned(family: string, version: string | undefined): string {
  return spdxExpression(`${family}-${version?.length === 1 ? `${version}.0` : version}`) ?? family;
}

function named(source: string): RegExp {
  return new RegExp(`(?<![a-z])(?:${source})`, "i");
}

/** A row for a licence whose versions are all written as `Name 2.0`. */
function withVersion(family: string, name: RegExp, examples: string[]): NameRule {
  return {
    name: family,
    pattern: named(`(?:${name.source})(?![a-uw-z])${LICENSE}(?:${VERSION_WORD}(?<version>[12](?:\\.\\d)?)(?!\\d))?`),
    id({ version }, after) {
      const id = versioned(family, version);
      return (OR_LATER.test(after) && spdxExpression(`${id}-or-later`)) || id;
    },
    ambiguous: true,
    examples,
  };
}

const BSD_CLAUSES: Record<string, string> = {
  ...{ two: "2", simplified: "2", free: "2", three: "3", new: "3", modified: "3", revised: "3", four: "4" },
};

/** Where two rows match at one place, the earlier one counts. */
export const NAMES: NameRule[] = [
  {
    name: "a GNU licence after its version",
    pattern: named(`version\\s+${GNU_VERSION}\\s+(?:of\\s+the\\s+)?${GNU_NAME}`),
    id: gnuId,
    examples: ["version 2 of the GNU General Public License"],
  },
  {
    name: "a GNU licence",
    pattern: named(`${GNU_NAME}(?:${GNU_FILLER}${VERSION_WORD}${GNU_VERSION})?`),
    id: gnuId,
    examples: ["GPLv2", "GNU Lesser General Public License (LGPL), version 2.1", "GNU Public License"],
    counterexamples: ["gplot"],
  },
  {
    name: "CC0",
    pattern: named(/cc[ -]?(?:0|zero)\b(?![-=]\d\d)|creative\s*commons(?:\s+zero|\.org\/publicdomain\/zero)/.source),
    id: "CC0-1.0",
    ambiguous: true,
    examples: ["CC0", "https://creativecommons.org/publicdomain/zero/1.0/"],
    counterexamples: ["MIDI controllers CC0-127"],
  },
  {
    name: "Creative Commons",
    pattern: named(
      `(?:cc[\\s_-]{1,2}by\\b|creative\\s*commons(?:\\.org/licenses/by|${LICENSE}[\\s,:"(-]{1,4}(?:attribution|(?:cc[ -])?by\\b)))${CC_TERMS}${LICENSE}(?:${VERSION_WORD}(?<version>[1-4]\\.[05]))?`,
    ),
    id: creativeCommonsId,
    examples: ["CC BY-SA 4.0", "creativecommons.org/licenses/by-nc/3.0/", "Creative Commons Attribution-ShareAlike"],
  },
  { name: "zero-clause BSD", pattern: /\b(?:0|zero[ -]clause )BSD\b/i, id: "0BSD", examples: ["0BSD"] },
  {
    name: "BSD",
    pattern: named(
      /(?:(?<before>[234]|two|three|four|new|modified|revised|simplified|free(?=bsd\s+licen))(?:[\s-]+clause)?["')]?[\s-]*)?bsd\b(?![\s-]+(?:style|like))(?:\s+licen[sc]e)?(?:[\s(-]{1,3}(?<after>[234](?![\d.])|two|three)(?:[\s-]+clause)?)?/
        .source,
    ),
    id: ({ before, after = before }) => (after ? `BSD-${BSD_CLAUSES[after.toLowerCase()] ?? after}-Clause` : "BSD"),
    ambiguous: true,
    examples: ["BSD", "3-clause BSD", "Simplified BSD License", "BSD 2-Clause"],
    counterexamples: ["OpenBSD", "a BSD-style license"],
  },
  {
    name: "MIT",
    // In lower case it is also the German for "with".
    pattern: /\b(?:MIT\b(?!-(?:0|style|like)|\.edu)|[Mm]it(?=[ -][Ll]icen[sc]e)|(?<=licenses?\/)mit\b(?!-0))/,
    id: "MIT",
    ambiguous: true,
    examples: ["MIT", "mit-license.org", "opensource.org/license/mit"],
    counterexamples: ["GPL mit Ausnahmen"],
  },
  withVersion("Apache", /apache(?:\.org\/licenses\/license|\s+software(?=\s+licen))?(?!\s+software\s+foundation)/, [
    "Apache License, Version 2.0",
  ]),
  withVersion("MPL", /mpl|mozilla\s+public/, ["Mozilla Public License, v. 2.0"]),
  withVersion("EPL", /epl|eclipse\s+public/, ["Eclipse Public License v1.0"]),
  withVersion("GFDL", /gfdl|gnu\s+free\s+documentation/, ["GNU Free Documentation License, Version 1.3"]),
  withVersion("EUPL", /eupl/, ["EUPL 1.2"]),
  withVersion("Artistic", /artistic/, ["Artistic License 2.0"]),
  {
    name: "Boost",
    pattern: /\bboost(?:\s+software)?\s+licen[sc]e/i,
    id: "BSL-1.0",
    examples: ["Boost Software License"],
  },
  { name: "ISC", pattern: /\bISC\b|\bisc(?= licen)/, id: "ISC", ambiguous: true, examples: ["ISC"] },
  { name: "zlib", pattern: /\bzlib\b/i, id: "Zlib", ambiguous: true, examples: ["zlib"] },
  { name: "Beerware", pattern: /\bbeer-?ware\b/i, id: "Beerware", examples: ['"THE BEER-WARE LICENSE"'] },
  {
    name: "WTFPL",
    pattern: /\bwtfpl|\bdo\s+what\s+the\s+fuck\s+you\s+want\s+to\s+public\s+licen[sc]e/i,
    id: "WTFPL",
    examples: ["WTFPL"],
  },
  {
    name: "the Unlicense",
    pattern: /\bunlicense\b|public\s+domain(?<=\bunencumbered\ssoftware\sreleased\sinto\sthe\spublic\sdomain)/i,
    id: "Unlicense",
    examples: ["The Unlicense", "free and unencumbered software released into the public domain"],
    counterexamples: ["unlicensed users"],
  },
  {
    name: "Perl's terms",
    pattern: /\bsame\s+(?:(?:terms|licen[sc]e)\s+)?as\s+(?:the\s+)?perl\b/i,
    id: "Artistic-1.0-Perl OR GPL-1.0-or-later",
    examples: ["the same terms as Perl itself"],
  },
  {
    name: "the public domain",
    pattern:
      /\bpublic[\s-]+domain\b|\bdom[ií]nio\s+p[uú]b+lico|\bpubblico\s+dominio|\bdomaine\s+public\b|\bgemeinfrei\b|общественное\s+достояние|公有领域|パブリックドメイン/i,
    id: PUBLIC_DOMAIN,
    examples: ["Public Domain", "dominio público", "domaine public", "gemeinfrei"],
  },
];

export type Mention = { id: string; start: number; end: number; ambiguous: boolean };

const SEARCHES = NAMES.map((rule) => ({ ...rule, pattern: new RegExp(rule.pattern, `${rule.pattern.flags}g`) }));

/** Every name of a licence in the text, in order. Whether the text grants that licence is another question. */
export function mentionsIn(text: string): Mention[] {
  // `matchAll` copies its pattern, which takes longer than a search that fails.
  const found = SEARCHES.filter(({ pattern }) => text.search(pattern) !== -1).flatMap(
    ({ pattern, id, ambiguous = false }) =>
      [...text.matchAll(pattern)].map(({ 0: name, index: start, groups = {} }) => {
        const end = start + name.length;
        return { id: typeof id === "string" ? id : id(groups, text.slice(end, end + 100)), start, end, ambiguous };
      }),
  );
  let reached = 0;
  return found.sort((a, b) => a.start - b.start).filter(({ start, end }) => start >= reached && (reached = end));
}
