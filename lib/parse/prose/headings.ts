// A README's heading and first paragraph, where they say nothing of its folder.

const SECTION = new RegExp(
  "^(?:" +
    [
      "readme(?: md)?|project|title|programs|(?:package )?(?:script|project) (?:name|title)|about|description|intro(?:duction)?|overview|summary|synopsis|name|purpose|background|features",
      "usages?|use|how (?:to (?:use|run|install)|it works)(?: (?:it|this|the)(?: \\w+)?)?|instructions|examples?|demo",
      "install(?:ation|ing)?|set ?up|config(?:uration)?|options|build(?:ing)?|run(?:ning)?|getting started|quick ?start",
      "requirements?|pre ?requisites?|dependencies|before you (?:start|begin)|what is (?:it|this)",
      "(?:table of )?contents|screenshots?|notes?|warning|important|disclaimer|to ?do|licen[sc]e|authors?|credits|changelog",
    ].join("|") +
    ")$",
);

/** Whether it heads a part of the text, as "Usage" does, and not the whole. */
export function isSectionHeading(heading: string): boolean {
  return SECTION.test((heading.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(" "));
}

const LICENSE_LINE =
  /^(?:copyright\b.{0,12}(?:\d{4}|\(c\)|©)|©|\(c\) |all rights reserved|spdx-|licen[sc]e ?:|permission is hereby|the above copyright|the software is provided|(?:(?:this|these|all|the|everything)\b[\w ]{0,40} (?:is|are) )?(?:(?:dual[- ])?licen[sc]ed|released|distributed|published) under\b|this \w+ is free software|.{0,40} licen[sc]e,? \d{4}[\d, –-]{0,12}$|(?:the )?[\w.-]{2,12}(?: [\w.]{1,4})? licen[sc]e[d.]{0,2}(?: \(\w+\))?$)/i;

export function isLicenseLine(summary: string): boolean {
  return LICENSE_LINE.test(summary);
}
