// Wording that sets terms of its own. The patterns read lower-case words with one space between them.

import type { Rule } from "../../../core/rule.ts";
import { wordsOf } from "./passages.ts";

/** These limit the use of a script, even where no licence is named. */
export const RESTRICTIONS: Rule[] = [
  {
    name: "no commercial use",
    pattern:
      /(?<!commercial (?:or|and) )\bnon ?commercial (?:use|purpose|only)|\b(?:not|no) (?:\w+ ){0,4}commercial(?:ly| use| purpose| product)|\bnot for (?:resale|military)|commons clause/,
    examples: ["for non commercial use only", "do not use it in commercial products"],
    counterexamples: ["skips commercial breaks", "for any commercial or non commercial purpose"],
  },
  {
    name: "private use only",
    pattern: /\b(?:personal|private|educational|research|academic) (?:use|purposes) only/,
    examples: ["for personal use only"],
  },
  {
    name: "no copying or selling",
    pattern:
      /\b(?:shall|must|may|can) ?(?:not|never|only) be (?:sold|resold|redistributed)\b|\b(?:(?:you|licensee) (?:shall|must|may|can) ?|do )not (?:sell|resell|redistribute|distribute)\b|\b(?:copying|redistribution|distribution|reproduction|resale|sale)(?: \w+){0,10} (?:is|are) (?:\w+ )?(?:prohibited|forbidden|not permitted)/,
    examples: ["you may not sell copies", "do not redistribute", "copying of this file is strictly prohibited"],
  },
  {
    name: "proprietary code",
    pattern:
      /\bproprietary and confidential|\bconfidential (?:and proprietary|(?:computer )?software)|\blicense (?:private|proprietary|commercial)\b/,
    examples: ["proprietary and confidential", "license private"],
    counterexamples: ["reads a proprietary format"],
  },
];

/** Too common to count in any comment, but next to a licence's name or text they change that licence. */
export const ADDED_TERMS: Rule[] = [
  {
    name: "a limit on use",
    pattern:
      /good not evil|nuclear facilit|(?<!commercial (?:or|and) )\bnon ?commercial|(?<!(?:(?<!not )free for|including|(?:and|or) non|even for) )\bcommercial(?:ly| use| purpose| license)|\b(?:shall|must|may) (?:not|never|only) be (?:distributed|used (?:for|in|by|to))\b|\byou (?:shall|must|may) not use (?!this file except|this except)th|\b(?:use|usage)(?: \w+){0,8} (?:is|are) (?:\w+ )?(?:prohibited|forbidden|not permitted)/,
    examples: ["shall be used for good not evil", "may not be used to train machines", "military use is prohibited"],
    counterexamples: [
      "you may not use this file except in compliance",
      "for any purpose commercial or non commercial",
      "free for commercial and non commercial use",
      "free for commercial use",
    ],
  },
  {
    name: "further terms or an exception",
    pattern:
      /\b(?:additional|following|further) (?:terms|restrictions?|clauses?)\b|\badditional (?:conditions?|permissions? under)\b|\b(?:special|linking|classpath|llvm) exceptions?\b/,
    examples: ["with the following restriction", "as a special exception"],
  },
  {
    name: "a duty to ask",
    pattern:
      /\bwritten (?:permission|authori[sz]ation|consent)|\byou acknowledge|\b(?:software|licensee) (?:shall|may only)\b/,
    examples: ["without written permission"],
  },
];

/** Next to a licence's whole text, any obligation is an added term. */
export const DUTIES: Rule[] = [
  {
    name: "a duty",
    pattern:
      /\b(?:software|license|licensees?|redistributions?|copies)(?: \w+){0,3} (?:must|shall|may not) (?!be (?:run|installed))|\bnot for sale|\byou (?:must|shall)(?: not)? (?:give|credit|send|pay|notify|mention|include|obtain|display)\b/,
    examples: ["users of this software must send a postcard", "you must credit the author"],
    counterexamples: ["the software must be run as root"],
  },
];

/** These grant something, under terms that have no name. */
export const UNNAMED_TERMS: Rule[] = [
  {
    name: "terms that we do not know",
    pattern:
      /\b(?:licensed|released|distributed) under\b|\bunder the (?:same )?(?:terms|license)\b|\bis (?:free software|freeware|shareware)\b|\bpublic license\b|\bcreative commons\b|\bcopyleft\b|\bgoverned by a\b|\ball rights reserved|\bnot for sale|\bfree for (?:personal|private|any use)/,
    examples: ["released under the tide license", "this is freeware", "all rights reserved", "free for private use"],
    counterexamples: ["lists the licensed desks"],
  },
  {
    name: "a permission of its own",
    pattern:
      /\bpermission (?:is (?:hereby )?granted|to (?:use|copy))|\bredistribution and use\b|\b(?:may|can) be (?:freely )?(?:re)?distributed\b|\b(?:free to|may|can) (?:freely )?(?:\w+ ){0,4}(?:re)?distribute\b/,
    examples: ["permission is granted to copy this", "you are free to change and distribute it"],
    counterexamples: ["needs the read permission"],
  },
];

// Legal words that occur in licence texts, but in no standard notice and hardly any program description.
const LEGALESE =
  /\b(?:shall|hereby|herein|hereunder|thereof|licensee|licensor|sublicens|indemnif|notwithstanding|royalt|redistributions|derivative|acknowledg|provided that|agree|pursuant|jurisdiction|irrevocabl)/g;
const DISCLAIMER = /warrant|\bliab|damages/i;

/** Whether the text sets terms itself, rather than mentioning a licence. A disclaimer alone sets no terms. */
export function readsAsTerms(text: string): boolean {
  const sentences = text.split(/\.\s/).filter((sentence) => !DISCLAIMER.test(sentence));
  return new Set(wordsOf(sentences.join(" ")).join(" ").match(LEGALESE)).size >= 2;
}
