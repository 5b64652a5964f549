// "Asides" are sentences near a description that are not part of it: credits, licences, advice, code.

import { ruleMatching } from "../../../core/rule.ts";
import { withoutByline } from "../credits/bylines.ts";
import { keyAndValue } from "../header/key-and-value.ts";
import { isUsualKey, meaningOf } from "../header/keys.ts";
import { isLicenseWording } from "../license/wording.ts";
import { ADVICE } from "./rules/advice.ts";
import { CODE } from "./rules/code.ts";
import { BANNERS, PLACEHOLDERS } from "./rules/filler.ts";
import { CREDITS, HISTORY } from "./rules/history.ts";
import { POINTERS, SOURCES } from "./rules/pointers.ts";
import { readsAsDescription, wordCount } from "./wording.ts";

const BY_WHOM_AND_WHEN = [...CREDITS, ...HISTORY];
const NEVER_DESCRIBING = [...HISTORY, ...POINTERS, ...ADVICE, ...PLACEHOLDERS];

// A name followed by a formula, such as `Smoothing kernel K = exp(x);`.
const NAMES_A_FORMULA = /^\p{Lu}\p{Ll}+ (?:\(\w+\) )?(?:\p{Ll}{3,} )+\w{1,2} = /u;

export function isCode(text: string): boolean {
  if (NAMES_A_FORMULA.test(text)) return false;
  if (ruleMatching(CODE, text)) return true;
  const bare = text.replace(/https?:\S+|\s/g, "");
  return bare.replace(/[^\p{L}\p{M}]/gu, "").length * 2 < bare.length;
}

export function isPlaceholder(text: string): boolean {
  return text.length < 100 && ruleMatching(PLACEHOLDERS, text) !== undefined;
}

/** Such as `Autor: Ada`, in any of the languages whose keys are known. */
function opensWithKey(text: string): boolean {
  const key = keyAndValue({ text, line: 0 })?.key;
  return key !== undefined && isUsualKey(key) && meaningOf(key) !== "description" && /^[^:：]{1,40}[:：]/.test(text);
}

/** Whether the line is a key, a byline or a notice, which ends the sentence above it even without a full stop. */
export function standsAlone(line: string): boolean {
  const isWrapped = /^(?:by|added|fixed|changed|removed|updated|author\w*|version) [a-z]|^[a-z]+ by (?:an?|the) /.test(
    line,
  );
  return (
    opensWithKey(line) ||
    (!isWrapped && ruleMatching(BY_WHOM_AND_WHEN, line) !== undefined) ||
    /^(?:copyright|usage|licen[sc]e)\b/i.test(line)
  );
}

/**
 * Whether it looks like a name, such as `A. Person`. So does `Merge Sort`, which the caller rules out by the file's
 * name.
 */
export function isPersonName(text: string): boolean {
  return /^(?:\p{Lu}[\p{Ll}.'-]* ){1,2}\p{Lu}[\p{L}'-]+$/u.test(text) && !readsAsDescription(text);
}

/** Judges one sentence of at most a few hundred characters. */
export function isAside(sentence: string): boolean {
  const text = sentence.slice(0, 300).replace(/^[([](?=.*[)\]]\.?$)/, "");
  return Boolean(
    ruleMatching(NEVER_DESCRIBING, text) ||
    (ruleMatching(CREDITS, text) && !(readsAsDescription(text) && wordCount(text) > 2)) ||
    (ruleMatching(SOURCES, text) && (!readsAsDescription(text) || /based on|^test/i.test(text))) ||
    (text.length < 60 && ruleMatching(BANNERS, text)) ||
    withoutByline(text) === "" ||
    opensWithKey(text) ||
    isLicenseWording(text) ||
    isCode(text) ||
    /^\([^()]*\)$/.test(sentence),
  );
}
