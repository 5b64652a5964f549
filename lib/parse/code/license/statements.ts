// Reads what one place says about licences: tags, labels, whole texts, and sentences that name one.

import type { Finding } from "../../../core/fact.ts";
import { ruleMatching } from "../../../core/rule.ts";
import { lineAt } from "../../../core/text.ts";
import { combined, covers } from "./combine.ts";
import { spdxExpression } from "./expression.ts";
import { FINGERPRINTS } from "./fingerprints.ts";
import { CHOICE, DENIALS, GRANTS, LEGAL_CONTEXT, LICENSE_WORD, OTHER_WORKS, THIS_WORK } from "./grants.ts";
import { type Mention, mentionsIn } from "./names.ts";
import { wordsOf } from "./passages.ts";
import { CUE, type Place, VARIABLE } from "./places.ts";
import { ADDED_TERMS, DUTIES, readsAsTerms, RESTRICTIONS, UNNAMED_TERMS } from "./terms.ts";
import { findWholeText } from "./whole-text.ts";

/**
 * What a file says about a licence. `granted`: the value is the file's licence. `borrowed`: it is the licence of
 * something that the file uses. `unnamed`: there are terms that we cannot name, though a name elsewhere in the file may
 * stand for them. `restricted`: there are added terms, so any licence's name would mislead.
 */
export type Statement = Finding<string | undefined> & { kind: "granted" | "borrowed" | "unnamed" | "restricted" };

/** A statement at an offset in the place's text. */
type Found = Pick<Statement, "value" | "rule" | "kind"> & { at: number };
type Range = { start: number; end: number };

export const WHOLE_TEXT = "the licence's text";
export const TAG = "an SPDX tag";
const FIELD = "a licence field";

const BOX_EDGES = /^[#*|+;][#*|+; ]{0,5}|(?<=\s)[#*|;]{1,4}$/g;
/** A quick test that lets most headers skip the full search. */
const SPEAKS_OF_TERMS = new RegExp(
  `${CUE.source}|commercial|distribut|sale|sell|sold|only|free|reserved|prohibit|forbid|confidential|copyleft|\\bterms\\b`,
  "i",
);
const MOST_TEXTS = 4;
const MOST_MENTIONS = 60;

/** Overwrites a range with NULs, which keeps later offsets valid and counts as the end of a sentence. */
function blanked(text: string, { start, end }: Range): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, "\0") + text.slice(end);
}

/** Each licence that is there in full, and the text without them. */
function wholeTextsIn(text: string): { found: Found[]; rest: string } {
  const found: Found[] = [];
  let rest = text;
  while (found.length < MOST_TEXTS) {
    const whole = findWholeText(wordsOf(rest), FINGERPRINTS);
    if (!whole) break;
    const offsets = [...rest.matchAll(/[a-z]+|\d+/gi)].map(({ index }) => index);
    const range = { start: offsets[whole.start] ?? 0, end: offsets[whole.end] ?? rest.length };
    rest = blanked(rest, range);
    found.push(
      whole.altered
        ? { at: range.start, kind: "restricted", value: undefined, rule: `an altered text of ${whole.id}` }
        : { at: range.start, kind: "granted", value: whole.id, rule: WHOLE_TEXT },
    );
  }
  return { found, rest };
}

const LABEL = new RegExp(
  `(?:(?:^[ \\t@.<=\\\\*#-]{0,40}(?:(?:script|code|plugin|copyright (?:and|&)) |\\w{1,20}\\.)?|[|;,] {1,4})(?:${LICENSE_WORD})(?:[ \\t.]{0,30}(?:[:=：>]|- |$)|(?<=@\\w+) )|(?<tag>SPDX-License-Identifier:))[\\s=-]{0,200}(?<value>[^|\\n]{0,300})`,
  "gim",
);
/** A reference such as "see LICENSE", which defers to the licence file. */
const POINTER =
  /\b(?:see|read|refer to|in|under)\s+(?:[\w'-]+\s+){0,4}["'`./]{0,4}(?:LICEN[SC]E|COPYING)(?:\.md|\.txt)?(?![\w-]|\.\w)|\b[Ss]ee (?:the )?(?:\w+ )?licen[sc]e(?: file|\.txt|\.md)/;

type Label = Range & { isTag: boolean; expression: string | undefined };

/** The values of `License: MIT`, `@license MIT` and the like, and the line below a heading "License". */
function labelsIn(text: string, { isAmongCode }: Place): Label[] {
  return [...text.matchAll(LABEL)].slice(0, MOST_MENTIONS).flatMap(({ 0: whole, index, groups = {} }) => {
    const { tag, value = "" } = groups;
    const bare = value.replace(/<\/.*|\*\/|-->/, "").replace(/(?<![\s.*#;"'])[\s.*#;"']+$/, "");
    const isCode =
      isAmongCode && !tag && (/^["'$[{]|^\w+[([]/.test(value) || /=\s*$/.test(whole.slice(0, -value.length)));
    if (bare === "" || isCode) return [];
    const end = index + whole.length;
    return [{ start: end - value.length, end, isTag: tag !== undefined, expression: spdxExpression(bare) }];
  });
}

const SENTENCE_END =
  /(?<!\b(?:[A-Za-z]|[Vv]er|Inc))[.!?]\s|\n\s*\n|[。\0]|\n\s*[\w-]+ ?: |\n\s*(?=(?:Released|Licen[sc]ed?|Distributed|This)\b)/;

/** The sentence around a name, with `§` in the name's place. */
function sentenceAround(text: string, { start, end }: Range): string {
  const before = text
    .slice(Math.max(0, start - 240), start)
    .split(SENTENCE_END)
    .at(-1);
  const [after] = text.slice(end, end + 100).split(SENTENCE_END);
  return `${before}§${after}`.replace(/[ \t]+/g, " ");
}

/**
 * The clause that holds the name. Headers often omit full stops, so a line ends a clause unless the next starts in
 * lower case.
 */
function clauseOf(sentence: string): string {
  return sentence.split(/\n(?![a-z§])/).find((clause) => clause.includes("§")) ?? sentence;
}

function namedIn(text: string, labels: Label[]): Found[] {
  const found: Found[] = [];
  let last: Mention | undefined;
  for (const mention of mentionsIn(text).slice(0, MOST_MENTIONS)) {
    const { id, start, end, ambiguous } = mention;
    const sentence = sentenceAround(text, mention);
    const between = last && start - last.end < 90 ? text.slice(last.end, start) : "";
    const isListed = /\b(?:or|and|oder|ou)\b[^.]{0,40}$|^\s?[/,&]\s?$/i.test(between) && !SENTENCE_END.test(between);
    const isLabelled = labels.some((label) => start >= label.start && start < label.end);
    const isLegal = !ambiguous || LEGAL_CONTEXT.test(sentence + text.slice(start, end));
    const isGranted = isLabelled || isListed || (isLegal && ruleMatching(GRANTS, sentence));
    if (!isGranted || ruleMatching(DENIALS, sentence)) continue;
    const previous = found.at(-1);
    const isBorrowed = !isLabelled && !THIS_WORK.test(sentence) && ruleMatching(OTHER_WORKS, clauseOf(sentence));
    const isChoice = /\bo(?:r|der|u)\b|\//i.test(between) || CHOICE.test(sentence);
    if (previous?.value && isListed) previous.value = combined([previous.value, id], isChoice);
    else
      found.push({
        at: start,
        value: id,
        kind: isBorrowed ? "borrowed" : "granted",
        rule: isLabelled ? FIELD : "a notice",
      });
    last = mention;
  }
  return found;
}

/** Terms in addition to the licences that were `found`. Their names and whole texts have been blanked in `text`. */
function otherTermsIn(text: string, found: Found[], { isAmongCode }: Place): Pick<Found, "kind" | "rule"> | undefined {
  const isNamed = found.some(({ kind }) => kind === "granted");
  const words = wordsOf(text).join(" ");
  const unnamed = ruleMatching(UNNAMED_TERMS, words);
  // In code, "do not distribute" or "shall" usually has nothing to do with a licence.
  if (isAmongCode && !isNamed && !unnamed) return undefined;
  // Licences such as CC-BY-NC contain restrictions themselves, so those are not added terms.
  const isUnusual = found.some(({ value = "" }) => /-N[CD]\b| WITH /.test(value));
  const hasText = found.some(({ rule }) => rule === WHOLE_TEXT);
  const rules = [...RESTRICTIONS, ...(isNamed ? ADDED_TERMS : []), ...(hasText ? DUTIES : [])];
  const restriction = isUnusual ? undefined : ruleMatching(rules, words);
  if (restriction) return { kind: "restricted", rule: restriction.name };
  const isTagged = found.some(({ rule }) => rule === TAG);
  if ((isNamed || unnamed) && !isTagged && readsAsTerms(text)) return { kind: "restricted", rule: "terms of its own" };
  return unnamed && found.length === 0 && !POINTER.test(text) ? { kind: "unnamed", rule: unnamed.name } : undefined;
}

const TERMS_START = /licen[sc]|permi|distribut|terms|commercial|reserved|\b(?:use|sold|sell)\b/i;

/** Where the reader may choose, all the granted licences make one statement. */
function asChoice(found: Found[]): Found[] {
  const granted = found.filter(({ kind }) => kind === "granted");
  const value = combined(
    granted.flatMap((each) => each.value ?? []),
    true,
  );
  return found.flatMap((each) => (each === granted[0] ? { ...each, value } : granted.includes(each) ? [] : each));
}

/** Each step blanks what it has read, so that the words that are left can be searched for further terms. */
function foundIn(text: string, place: Place): Found[] {
  const exact = labelsIn(text, place).filter(({ expression }) => expression);
  const declared = exact.map(({ start, expression, isTag }): Found => {
    return { at: start, value: expression, kind: "granted", rule: isTag ? TAG : FIELD };
  });
  const { found: texts, rest } = wholeTextsIn(exact.reduce(blanked, text));
  const labels = labelsIn(rest, place).filter(({ start }) => rest[start] !== "\0");
  const named = namedIn(rest, labels);
  // If an SPDX tag names a licence whose text we lack, trust the tag: that text may only resemble one that we know.
  if (declared.some(({ value = "", rule }) => rule === TAG && !FINGERPRINTS.some(([id]) => covers(value, id))))
    return [...declared, ...named];

  const found = [...declared, ...texts, ...named];
  const unknown = labels.find(({ start, end }) => !POINTER.test(rest.slice(start, end)));
  const terms = otherTermsIn(rest, found, place);
  if (terms) found.push({ ...terms, value: undefined, at: found[0]?.at ?? unknown?.start ?? text.search(TERMS_START) });
  else if (unknown && found.length === 0 && !place.isAmongCode)
    found.push({ at: unknown.start, value: undefined, kind: "unnamed", rule: FIELD });
  found.sort((a, b) => a.at - b.at);
  return CHOICE.test(rest) ? asChoice(found) : found;
}

/** Without the edges of a box of stars or bars around it. */
function tidied(line: string): string {
  return line.trim().replace(BOX_EDGES, "").trim().replace(/\s+/g, " ");
}

export function statementsIn(place: Place): Statement[] {
  const text = place.lines.map((each) => tidied(each.text)).join("\n");
  if (!SPEAKS_OF_TERMS.test(text)) return [];
  return foundIn(text, place).map(({ at, rule, ...found }) => ({
    ...found,
    line: place.lines[lineAt(text, at) - 1]?.line ?? 1,
    rule: place.name === VARIABLE && rule === FIELD ? VARIABLE : `${rule} in ${place.name}`,
  }));
}
