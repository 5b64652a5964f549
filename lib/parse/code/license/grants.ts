// Whether a sentence that names a licence grants it, and for what. The name is replaced by `§` before the patterns run.

import type { Rule } from "../../../core/rule.ts";

/** "Licence" in the languages that headers are most often written in. */
export const LICENSE_WORD =
  /licen[sc](?:es?|ing|ia|ie|ja|a|y)|licen[zç]a|lizenz|lisans|lisenssi|licens|лицензия|ліцензія|许可证|许可协议|许可|授权协议|开源协议|授權|ライセンス|라이선스|라이센스/
    .source;

/** With one of these in its sentence, an ambiguous name such as "Apache" means the licence. */
export const LEGAL_CONTEXT =
  /li[cs]en[sczç]|lizenz|лиценз|许可|协议|授權|ライセンス|라이[선센]스|\b(?:released|distributed|published|available)\s+under|\bterms\b|public.?domain/i;

export const GRANTS: Rule[] = [
  {
    name: "under the licence",
    pattern: /\b(?:under|terms\s+of|subject\s+to|(?:governed|covered)\s+by|licen[sc]ed|released\s+as)\b[^§]{0,60}§/i,
    examples: ["Released under the §", "licensed as §", "under the terms of the §"],
    counterexamples: ["Adds the § license to a project"],
  },
  {
    name: "under the licence, in another language",
    pattern:
      /(?:\b(?:unter|sous|bajo|sob|sotto|onder|termes|términos|termos|termini|bedingungen)\b|под\s+лицензией|на\s+условиях)[^§]{0,60}§|(?:基于|遵循|采用|使用)\s?§.{0,12}(?:协议|许可)|§\s?ライセンス/i,
    examples: ["Steht unter der §", "sous licence §", "под лицензией §", "遵循 § 协议", "§ライセンスで公開"],
  },
  {
    name: "the name alone, or at the end of a byline",
    pattern:
      /(?:^|[,;:|(–>-] ?|\d{4}\.? )[ *=<[]{0,9}(?:the |licen[sc]e |licen[sc]ia |lizenz )?§(?:[ -]?(?:licen[sc]ed?|lizenz|or (?:later|higher|newer)|only|\+))*[ .:*=>)\]]{0,80}(?:$|[(<,-] ?(?:see |c\)|https?:|copyright|\d{4}|[A-Z]{3,4}\)))/im,
    examples: ["The § License", "(c) 2020 Ada, §", "§ (see the website)"],
    counterexamples: ["§ checker for packages", '"§",'],
  },
  {
    name: "the name at the start of a remark",
    pattern: /^§(?: licen[sc]ed?)?(?:, | - )(?!.*\b(?:or|and|licen[sc]es)\b)/im,
    examples: ["§ license, keep this text in every copy", "§, Ada Example"],
    counterexamples: ["§, ISC and other licenses are found"],
  },
  {
    name: "the licence's address, or its usual notice",
    pattern: /https?:\/\/(?:www\.)?(?:opensource\.org\/licenses?\/)?§|§ of the licen[sc]e/i,
    examples: ["See https://§/", "the § of the License, or"],
  },
  {
    name: "a work said to be so licensed",
    pattern:
      /\b(?:is|are|es|est|ist|é|è)\s+(?:(?:hereby|now|also|all|an?|de|du|di|em|dans\s+le|(?:in|part\s+of)\s+the)\s+)?§(?!\s+(?:books|compatible)|(?<=\ban?\s+§)(?!\s+(?:software|work|script|program|licensed)))|\b(?:placed?|put|released?|dedicated?|given)\b[^§]{0,100}\b(?:in|into|to)\s+(?:the\s+)?§|^\W*in\s+the\s+§/i,
    examples: [
      "This code is in the §",
      "This is a § software",
      "Este programa es de §",
      "I release this script into the §",
    ],
    counterexamples: ["Downloads § books", "This is a § checker"],
  },
];

/** These cancel a match of `GRANTS`. */
export const DENIALS: Rule[] = [
  {
    name: "a negation",
    pattern: /\b(?:not|no\s+longer|never|n't|nicht)\s+(?:\w+\s+){0,2}(?:under|unter|in)\b[^§]{0,30}§/i,
    examples: ["Not released under the §", "is not in the §"],
    counterexamples: ["not sold, but given under the §"],
  },
  {
    name: "a task or a question about other files",
    pattern:
      /^\W*(?:lists?|finds?|checks?|shows?|downloads?|search(?:es)?|prints?|reports?|counts?|fetch(?:es)?) [^§\n]*§|\b(?:if|whether)\s(?:\w+\s+){1,3}(?:is|are)\s[^§,]{0,30}§/i,
    examples: ["Lists packages that are licensed under the §", "Tells whether a book is in the §"],
  },
];

/** A sentence with one of these is about something that the script uses or borrows. */
export const OTHER_WORKS: Rule[] = [
  {
    name: "borrowed code",
    pattern:
      /\b(?:based\s+(?:up)?on|inspired\s+by|(?:taken|borrowed|adapted|derived|copied|ported|stolen|lifted|code|stuff|functions?)\s+from|(?:the\s+)?following\s+(?:\w+\s+)?(?:code|function|class|section)|this\s+(?:function|class|method|section|part)|portions|parts\s+(?:of|are)|original(?:ly|\s+(?:author|code|script|version|work|licen[sc]e))|previously|formerly|third[\s-]party)\b/i,
    examples: ["Based on tide.pl, which is under the §", "The following function is licensed under §"],
    counterexamples: ["This file is part of Tide, under the §"],
  },
  {
    name: "pictures, fonts and data",
    pattern: /\b(?:icons?|images?|logos?|fonts?|sounds?|artwork|data|documentation)\b[^§]{0,150}§/i,
    examples: ["Icons by Ada, licensed under §", "Icon license: §"],
  },
];

/** The sentence is about the script itself, whatever else it mentions. */
export const THIS_WORK =
  /\b(?:this|these)\s+(?:\w+\s+)?(?:program|script|code|file|software|library|plugin|work|module|macro|sketch|example)s?\b[^§]{0,20}\b(?:is|are|may|can)\b|\byou\s+(?:can|may)\s+(?:re)?distribute/i;

/** The reader may pick one of several licences. */
export const CHOICE = /\b(?:dual|tri)[\s-]*licen[sc]|\balternatively\b|\b(?:your|the)\s+choice\b|\beither\s+of\b/i;
