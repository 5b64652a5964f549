// Sentences about who wrote a script and when. They describe nothing.

import type { Rule } from "../../../../core/rule.ts";

/** Credits. They are ignored if the sentence reads like a description, as in `Contact servers in turn`. */
export const CREDITS: Rule[] = [
  {
    name: "who did what",
    pattern:
      /^(?:(?:originally|first|last|initially|script|code|plugin) )?(?:(?:created|written|made|coded|programmed|developed|contributed|provided|modified|updated|edited|maintained|submitted|authored|ported|adapted|revised|improved|fixed|released|added) (?:by|on|in \d|at \d|\d|with (?:love|❤))|by:? )/i,
    examples: ["Modified by Bo Sample", "Created on 1 May"],
  },
  {
    name: "a label for a credit",
    pattern:
      /^(?:authors?|maintainers?|contributors?|credits?|thanks|special thanks|contact|e-?mail|twitter|github|website|donate|date|version|revision|last (?:change|update|modified)\w*)\s*(?::|-|to\b|me\b|\d|$)/i,
    examples: ["Contact me on the forum", "Last change: today"],
  },
  {
    name: "the original's author",
    pattern:
      /^original (?:\S+ ){0,5}by\b|^greet(?:ings|z|s) to|^(?:\S+ ){1,4}(?:support|modifications)(?: \d{4})? by \S+(?: \S+){0,2}$/i,
    examples: ["Original script by Bo", "Greetings to the barn"],
  },
  {
    name: "thanks",
    pattern:
      /^(?:author|@\w|(?:tons of |many |major |big )?thanks |with help from|(?:gracias|agradecimi?entos?|obrigad[oa]|merci|danke?|grazie|спасибо) |id(?:e[ae]|eia|ée) (?:\S+ )?(?:by|por|de|von) )/i,
    examples: ["Many thanks for the idea"],
  },
  {
    name: "who ported it",
    pattern: /^(?:ported|adapted|modified|updated|rewritten|extended) (?:to|for|from) .{1,40} by\b/i,
    examples: ["Ported to Lua by Bo"],
  },
  {
    name: "an e-mail address",
    pattern: /^(?:[^\s,]+,? ){0,5}[<(]?[\w.+-]+(?:@|\[at\]| at )[\w-]+(?:\.| dot )[\w. -]+[>)]?(?:,? [\d ,./-]+)?$/i,
    examples: ["Ada Example <ada@example.org>"],
  },
  {
    name: "a name and a year",
    pattern: /^(?:[^\s\d]+ ){1,3}\(?(?:19|20)\d\d(?:[-/.]\d+){0,2}\)?\.?$/i,
    examples: ["Ada Example 2019"],
  },
];

export const HISTORY: Rule[] = [
  {
    name: "who rewrote it",
    pattern: /^(?:\S+ ){1,2}(?:rewrite|rewritten|contributed|written|coded|authored|maintained|idea) by(?: \S+){1,5}$/i,
    examples: ["Complete rewrite by Bo Sample"],
  },
  {
    name: "a file's name and its author",
    pattern: /^\S+\.\w{1,4} by(?: \S+){1,5}$/i,
    examples: ["feed.sh by the barn crew"],
  },
  {
    name: "a date first",
    pattern: /^[[(]?(?:\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/.]\d\d?[-/.]\d\d|(?:19|20)\d\d[,: ]+[a-z]+ [a-z]+$)/i,
    examples: ["2019-05-01 faster loop"],
  },
  {
    name: "a version first",
    pattern: /^(?:v|ver\.? ?|version |rev\.? ?|release )\d[\w.]*(?:$|[ :,])/i,
    examples: ["v1.2 faster loop"],
  },
  {
    name: "a number first",
    pattern: /^\d+\.\d[\w.]*(?:$|:| [-(:]| \d| (?:add|fix|init|first))/i,
    examples: ["1.2: faster loop"],
    counterexamples: ["2.4 GHz scanner"],
  },
  { name: "a name and a version", pattern: /^\S+ (?:(?:v ?|version )?\d+\.\d[\w.]*|v\d+)$/i, examples: ["Feeder 1.2"] },
  {
    name: "a month first",
    pattern: /^(?:\d\d? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? \d/i,
    examples: ["May 1, faster loop"],
  },
  {
    name: "a change",
    pattern:
      /^(?:initial|first) (?:release|version|commit)|^last (?:update|modif|change|edit|revis)\w*:? (?:on )?(?:\d|[a-z]{3,9}\.? \d)|^(?:added|fixed|changed|removed|updated) |^(?:edited|modifi?ed|updated):? (?:[io]n )?\d/i,
    examples: ["Initial release", "Last modified May 1, 2019 Ada", "Added a flag"],
    counterexamples: ["Adds a flag"],
  },
  { name: "a keyword of version control", pattern: /^(?:\w+ )?\$\w+(?::|\$)/i, examples: ["$Revision: 12 $"] },
  {
    name: "a name, a version and a date",
    pattern: /^(?:\S+ ){1,3}v(?:er(?:sion)?)?\.? ?\d+\.\d[\w.]*,? (?:[[(]?\d|by )/i,
    examples: ["feed.tcl v1.2 [1 May 2019]"],
  },
  {
    name: "a date last",
    pattern: /^(?:\S+ ){1,4}\(?(?:\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2}|\d{4}-\d\d-\d\d)\)?$/i,
    examples: ["Last run 01/05/2019"],
  },
  {
    name: "the start of a notice",
    pattern: /^(?:this|the|portions) .* (?:is|are)$/i,
    examples: ["This file and its contents are"],
  },
  {
    name: "the project that it is part of",
    pattern:
      /^(?:this|the) \w+ (?:is|was) (?:a )?(?:part of|supplement to)\b|(?:^|\()part of |^this \w+ was (?:originally )?(?:created|written) by/i,
    examples: ["This script is part of Barn Tools"],
  },
];
