// A script's own version, in a field's value or in its comments.

import type { Finding } from "../../../core/fact.ts";
import { type Rule, ruleMatching } from "../../../core/rule.ts";
import { compareText, sortKey } from "../../../core/text.ts";
import { restatesName, shareOfName } from "../description/names.ts";
import { readsAsDescription, wordCount } from "../description/wording.ts";
import type { CommentLine } from "../header/comments.ts";

const NUMBER =
  /^(?:\$Rev(?:ision)?: ?|version:? ?|ver\.? ?|rev\.? ?|v\.? ?|[-*["'(#] ?)*(\d{1,4}\/\d\d?\/\d{1,4}|\d[\w.+~-]{0,30}|[a-z]{1,5}\d[\w.+-]{0,20})/i;

const DATE_BEFORE_VERSION = /^\d{4}[./-]\d\d?[./-]\d\d?[\s:,([-]{1,5}(?=v\d)/i;

/** `v1.2 (May 2020)` gives `1.2`. Of a list of versions, the highest counts. */
export function versionIn(value: string): string | undefined {
  const numbers = value
    .split("\n", 40)
    .flatMap((line) => NUMBER.exec(line.trim().replace(DATE_BEFORE_VERSION, ""))?.[1]?.replace(/[.-]+$/, "") ?? []);
  return numbers.length > 1 ? highest(numbers.filter((each) => each.includes("."))) : numbers[0];
}

/** Of the entries in a change log, the present one. */
export function latest<Entry extends { value: string }>(entries: Entry[]): Entry[] {
  const present = highest(entries.map(({ value }) => value));
  return entries.filter(({ value }) => value === present).slice(0, 1);
}

function highest(versions: string[]): string | undefined {
  return versions.toSorted((a, b) => compareText(sortKey(a), sortKey(b))).at(-1);
}

/** The group holds the version. */
export const VERSION_LINES: Rule[] = [
  {
    name: "a line that gives the version",
    pattern:
      /^(?:[\d./-]{8,10} |@\w*desc\w* )?[([]?(?:(?:script |this is )?version|release|versi[oó]n|versão|версия|ver\.?|v\.?) ?v?(\d+\.\d[\w.]*|\d+(?=$| \d{4}-)|\d{8}\b)(?!.{0,20}\b(?:licen[sc]e|of the|or (?:later|higher|newer|above))\b)/iu,
    examples: [
      "Version 1.2",
      "v0.3 - 2019-05-01",
      "2019.05.01 (v1.0.2) faster",
      "@plugindesc [v1.2] Feeds hens",
      "v20190501 ada",
    ],
    counterexamples: ["version 2.1 of the License", 'Version 2.0 (the "License")'],
  },
  {
    name: "a version after the description",
    pattern:
      /^@(?:plugin|script)desc\w* (?!.*\b(?:for|of|with|needs|requires) \S+ v).{1,200}[ ([]v(?:er)?\.? ?(\d+\.\d[\w.]*)(?:[\])]|\([\d/.-]+\))?$/i,
    examples: ["@plugindesc Feeds hens v1.2.0"],
    counterexamples: ["@plugindesc A patch for Barn v1.2"],
  },
  {
    name: "a version after the name",
    pattern:
      /^(?:\S+ ){1,6}?[(-]? ?(?:(?:version|ver\.?) ?|v\.?|(?=\d+\.\d+[\w.]*(?:$| by | - )))(\d+\.\d[\w.]*|\d{4}-\d\d-\d\d|\d{8}\b)(?!\+| or )/i,
    examples: ["feed.sh v1.2 - feeds the hens", "Hen Feeder, version 2.0", "feed 1.2 by Ada", "feed.lua v.2020-05-01"],
  },
];

const OF_SOMETHING_ELSE = /\b(?:requires?|needs?|tested|for|with|since|licen[sc]e|l?gpl|compatible|from|in|on|of)\b/i;

/** Whether the words before a number are the script's own title, and not those of a program that it works with. */
function isTitle(before: string, isFirstLine: boolean, fileName: string): boolean {
  if (OF_SOMETHING_ELSE.test(before)) return false;
  if (!/v(?:er\w*)?\.? ?$/i.test(before)) return restatesName(fileName, before);
  const isShort = wordCount(before) <= 3 && !/\w\(/.test(before) && !readsAsDescription(before);
  return shareOfName(fileName, before) >= (isFirstLine ? (isShort ? 0 : 0.3) : 0.7);
}

/** A change log has many such lines, and the highest version is the present one. */
export function versionsInProse(lines: CommentLine[], fileName: string): Finding<string>[] {
  const found = lines.flatMap(({ text, line }, at) => {
    const rule = /\d/.test(text) ? ruleMatching(VERSION_LINES, text) : undefined;
    const number = rule?.pattern.exec(text)?.[1];
    if (!rule || !number) return [];
    const before = text.slice(0, text.indexOf(number));
    const isOwn = rule !== VERSION_LINES.at(-1) || isTitle(before, at === 0, fileName);
    return isOwn ? [{ value: number.replace(/\.$/, ""), line, rule: rule.name }] : [];
  });
  // Below `Version 0.1`, a change log often goes on with bare numbers.
  const later = lines.filter(({ line }) => line > (found[0]?.line ?? Infinity));
  for (const { text, line } of later) {
    const value = /^(\d{1,3}\.\d[\w.]*) ?[:-] /.exec(text)?.[1];
    if (value) found.push({ value, line, rule: "a change log" });
  }
  return latest(found);
}
