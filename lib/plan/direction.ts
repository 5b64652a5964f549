// Which way a language is written.

const SCRIPTS = /^(?:arab|aran|hebr|thaa|syrc|nkoo|adlm|rohg|mand|samr)$/;
const LANGUAGES =
  /^(?:ar|arc|ar[syz]|acm|aeb|apc|azb|bal|bqi|ckb|dv|fa|glk|he|iw|ji|ks|lrc|mzn|nqo|pnb|prs|ps|rhg|sd|sdh|skr|syr|ug|ur|yi)$/;

/** A script subtag decides if there is one, as in `az-Arab` and `sd-Deva`. */
export function isRightToLeft(tag: string): boolean {
  const [language = "", second = ""] = tag.toLowerCase().split("-");
  return /^[a-z]{4}$/.test(second) ? SCRIPTS.test(second) : LANGUAGES.test(language);
}
