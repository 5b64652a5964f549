// Placeholders from a template, and the headings over a script's sections.

import type { Rule } from "../../../../core/rule.ts";

export const PLACEHOLDERS: Rule[] = [
  {
    name: "the field's own name",
    pattern:
      /^(?:(?:a |the )?(?:short|brief|long|detailed) )?(?:description|summary|synopsis)(?: of (?:the |this )?(?:\S+ (?=function|script|file))?\w+)?\.?$/i,
    examples: ["Short description", "A brief description of the Set-Feed function."],
  },
  {
    name: "a blank to fill in",
    pattern:
      /\b(?:goes|description|summary|code|name|info|your \w+) here\W*$|^<[^<>]*(?:desc|doc|summary|purpose|what|todo|insert|enter)[^<>]*>$|^\{\{.*\}\}$|^_\w+_$/i,
    examples: ["Description goes here", "{{ summary }}"],
  },
  {
    name: "what an editor writes into a new file",
    pattern: /^(?:try to take over the world!?|file content|created with .{1,30}\.|这是默认设置.*)$/i,
    examples: ["try to take over the world!"],
  },
  {
    name: "nothing yet",
    pattern: /^(?:todo|tbd|n\/a|none|null|undefined|no description)\W*$/i,
    examples: ["TODO", "n/a"],
  },
];

const PART =
  "(?:imports?|includes?|librar(?:y|ies)|modules?|packages?|headers?|variables?|vars|constants?|settings?|config(?:uration)?s?|" +
  "options?|parameters?|arguments?|defaults?|globals?|functions?|helpers?|colou?rs?|setup|init(?:iali[sz]ation)?|" +
  "declarations?|definitions?|licen[sc]e|terms of use|class|libs|dependencies|meta ?data|markers?|section|management|main|driver|entry point)";
const BANNER = new RegExp(
  `^(?:(?:import(?:ing)?|load(?:ing)?|defin(?:e|ing)|declare|set|the|all|some|necessary|required|needed|standard|global|` +
    `user|local|default|script|basic|general|external|python|magic|start|begin|end|of|and|for|code|macro|program|method|${PART})\\b[ ,&/]*)+\\W*$`,
  "i",
);

export const BANNERS: Rule[] = [
  {
    name: "what a section holds",
    pattern: /^(?:this section|variables (?:for|used)|local variables)\b/i,
    examples: ["This section has the helpers", "local variables for the barn"],
  },
  {
    name: "a section's heading",
    pattern: BANNER,
    examples: ["Import the needed libraries", "Global variables"],
    counterexamples: ["Import photos"],
  },
];
