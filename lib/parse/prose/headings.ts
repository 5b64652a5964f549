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
