// Authors that comments name in prose.

import type { Finding } from "../../../core/fact.ts";
import { type Rule, ruleMatching } from "../../../core/rule.ts";
import { wordCount } from "../description/wording.ts";
import type { CommentLine } from "../header/comments.ts";
import { wrapsOnto } from "../header/wrapping.ts";
import { namesInProse } from "./people.ts";

/** Lines that credit somebody else's work, or a later change. */
export const OTHER_CREDITS: Rule[] = [
  {
    name: "a source",
    pattern:
      /\b(?:based|inspired|adapted|derived|borrowed|taken|stolen|copied|thanks|idea|credits?|fork|port of|requires)\b.*(?:\bby\b|@)/i,
    examples: ["Based on a script written by Bo Sample", "Thanks to Bo Sample <bo@example.org>"],
    counterexamples: ["Written by Ada Example, based on an idea"],
  },
  {
    name: "a change",
    pattern:
      /^(?!.*\b(?:written|created) by|\(c\)|copyright|©).*\b(?:modified|updated|edited|fix(?:ed|es)?|patch(?:ed)?|added|changed|improved|revised|ported|translated|tested|reported|suggested|requested|modificad[oa]|alterad[oa]|actualizad[oa]|atualizad[oa]|bearbeitet|angepasst|not by)\b/i,
    examples: ["2019-03-01 Fixed by Bo Sample"],
    counterexamples: ["Written by Ada Example, modified in May"],
  },
];

/** Best first. The group holds the names. */
export const BYLINES: Rule[] = [
  {
    name: "a byline",
    pattern:
      /(?:^|[.,;(-] ?|\b(?:script|plugin|program|macro|code|tool|was|originally|first) |\d )(?:writt?en|created|made|coded|programmed|developed|contributed|authored|submitted|implemented|scripted|designed)(?: (?:and \w+|with \S+|(?:on|in) [\w ,./-]{4,20}?|[\d./-]{4,10}))?,? by\b:?(.+)/i,
    examples: ["Written by Ada Example for the fair.", "Created on 1 May 2020 by ada", "This script was made by Ada"],
    counterexamples: ["Deletes the files created by Word"],
  },
  {
    name: "a byline",
    pattern:
      /(?:^|[.,;(-] ?)(?:geschrieben|erstellt|programmiert|entwickelt|[ée]crit|cr[ée]{2}|r[ée]alis[ée]|d[ée]velopp[ée]|fait|escrito|cr[ei]ado|hecho|feito|desarrollado|desenvolvido|realizado|elaborado|scritto|creato|realizzato|geschreven|gemaakt|script(?: \S+)?) (?:von|par|por|da|door)\b ?:?(.+)/iu,
    examples: ["Geschrieben von Ada Beispiel", "Écrit par Cy Exemple", "Script creado por Ada Ejemplo"],
    counterexamples: ["Script to parse a log"],
  },
  {
    name: "a byline",
    pattern:
      /^(?:(?:\w+ )?(?:script|plugin|macro|code|original):? |\S+\.\w{1,8},? |(?:\S+ ){0,4}?[v(]?[\d./-]{3,10}\)?,? |\(|.*[,–—-] )?by\b ?[:：]?(?! ?(?:default|the|an?|[\w-]+ing)\b)(.+)/i,
    examples: ["by Ada Example", "feed.sh by ada", "Feeder 1.2 by Ada Example", "Feeds the hens - by Ada"],
    counterexamples: ["Sorts files by size", "By default it feeds all", "by pressing Enter"],
  },
  {
    name: "a byline",
    pattern:
      /(?:\b[Bb]y|^[Vv]on|^[Pp][ao]r) (\p{Lu}[\p{L}.'-]* \p{Lu}[\p{L}'-]+(?=,? ?[<(].*[@/]|,? \(?(?:19|20)\d\d)|\S+(?= [<(]\S+@))/u,
    examples: ["Hen feeder by Ada Example <ada@example.org>", "Par Cy Exemple, 2019"],
    counterexamples: ["Sorts photos by Creation Date"],
  },
  {
    name: "a byline",
    pattern:
      /(?:\s[Bb][Yy] ?[:：]|\[(?:by|por|par|von) |(?:\.\d\d?|\d{4})\)?,? by (?=\S+(?: \p{Lu}\S+)?(?:$| [<(])))([^\]]+)/u,
    examples: ["Hen feeder By: ada", "Hen feeder [por Ada]", "Feeder v1.1 on May 1, 2004 by Ada Example"],
    counterexamples: ["Divides 10 by the number of hens"],
  },
  {
    name: "a byline",
    pattern: /^(?:(?:Script )?[Aa]uthors?|AUTHORS?|Autor|Auteur|Автор) (\p{Lu}.+|\S+$|\S+ <.*)/u,
    examples: ["Author Ada Example"],
    counterexamples: ["author of this script"],
  },
  {
    name: "a byline",
    pattern: /^(?:[Cc]reated|[Ww]ritten)(?: on)?:? +\d[\d./-]{5,9},? +(\p{Lu}.+)/u,
    examples: ["Created: 6.2.2009 Ada Example"],
  },
  {
    name: "a byline",
    pattern: /^(?:[Vv]on|[Pp][ao]r):? (\p{Lu}\S+(?: \p{Lu}\S+){0,2})$/u,
    examples: ["por Ada"],
    counterexamples: ["Por defecto no hace nada"],
  },
  {
    name: "a copyright notice",
    pattern:
      /(?:^|[.,;-] |\s\s| (?=Copyright [(\d]|©))((?:[Cc]opy(?:right|left)|COPYRIGHT)(?! (?:notice|holder|law|and|info|owner|statement|year|OWNER|HOLDER|NOTICE))\b.+|(?:\([Cc]\)|©)(?=.*\d{4}| ?\p{Lu}).+)/u,
    examples: ["Copyright (C) 2019 Ada Example", "© Ada Example"],
    counterexamples: ["copyright notice and this list", "(c) then feed the hens"],
  },
  {
    name: "a name with an address",
    pattern:
      /^(?:[\d ,./-]{4,12})?((?:\p{Lu}[\p{L}.'-]* (?:\p{Ll}{2,3} |["'(]\S+["')] )?){1,3}\p{Lu}[\p{L}'-]+,? (?:- )?|[\p{L}\p{N}_-]+ (?=[<(]))[<([]?[\w.+-]+(?:@| at |\[at\])[\w-]+(?:\.| dot )\w/u,
    examples: ["Ada Example <ada@example.org>", "2019 ada (ada@example.org)"],
    counterexamples: ["Send bugs to ada@example.org"],
  },
  {
    name: "a name with an address",
    pattern:
      /^(?!(?:See|Visit|More|Home|Project|Source|Original|\S+ (?:Page|Site|Link|Docs?))\b)(\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+),? (?:- )?[<(]?https?:\S+$/u,
    examples: ["Ada Example https://example.org/ada"],
    counterexamples: ["Home Page https://example.org"],
  },
  {
    name: "a name with a nickname",
    pattern: /^(\p{Lu}\p{Ll}+ ["'“][^\s"']+["'”] \p{Lu}[\p{L}'-]+)$/u,
    examples: ['Ada "adax" Example'],
    counterexamples: ['Click "Feed" twice'],
  },
  {
    name: "a name with a date",
    pattern:
      /^(?=.{0,40}\d[-./]\w+[-./]\d)(?:[Vv](?:ersion|er)?\.? ?)?\d.{4,40}?(?:\s\s|\t|\d,? (?:- )?)(?!(?:Initial|First|Original|New|Bug|Added)\b)(\p{Lu}[\p{Ll}.]* (?:\p{Lu}\. )?\p{Lu}\p{Ll}[\p{L}'-]+)(?:$|[\s:,-]+(?:[Ii]nitial|[Cc]reat|[Ff]irst|[Oo]riginal))/u,
    examples: ["2019-05-01  Ada Example  Initial version", "version 0.2, 01.05.2019     A Example"],
    counterexamples: ["2019-05-01  Initial Version", "2019-05-01  Ada Example  Faster loop"],
  },
];

/** A quick test: every byline has one of these, and most lines have none. */
const CUE =
  /\b(?:by|von|p[ao]r|da|door|at)\b|^(?:script )?aut|^авт|^creat|^writ|copy[rl]|©|\(c\)|@|https?:|^\S+ ["'“]|\d[-./]\w+[-./]\d/i;
const LATER_CHANGE = /(?<=\p{L})[,.]? (?:mod(?:ifi|d)ed|updated|edited|adapted) by .*/iu;

/** A wrapped line may start with "by" too. */
function continuesSentence(text: string, line: number, above: CommentLine | undefined): boolean {
  const isWrapped = above?.line === line - 1 && above.text.length > 40 && wrapsOnto(above.text, text);
  return isWrapped && /^(?:\p{Ll}+ )?by,? \p{Ll}/u.test(text) && wordCount(text) > 5;
}

/**
 * The names that each rule finds, best rule first. Several copyright notices are merged, but only the first byline
 * counts.
 */
export function bylinesIn(lines: CommentLine[]): Finding<string[]>[] {
  const found = lines
    .flatMap(({ text: whole, line }, at) => {
      if (!CUE.test(whole)) return [];
      const text = whole.replace(LATER_CHANGE, "");
      const rule = ruleMatching(BYLINES, text);
      if (!rule || ruleMatching(OTHER_CREDITS, text) || continuesSentence(text, line, lines[at - 1])) return [];
      const names = rule.pattern.exec(text)?.[1] ?? "";
      const value = namesInProse(names);
      return value.length > 0 ? [{ value, line, rule: rule.name, rank: BYLINES.indexOf(rule) }] : [];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ rank, ...finding }) => finding);
  if (found.length === 0) return [];
  return [...new Set(BYLINES.map(({ name }) => name))].flatMap((name) => {
    const same = found.filter(({ rule }) => rule === name);
    const names = (name === "a copyright notice" ? same : same.slice(0, 1)).flatMap(({ value }) => value);
    return same.slice(0, 1).map((first) => ({ ...first, value: [...new Set(names)] }));
  });
}

const LEAD_IN =
  /[\s,;(–—-]{0,5}(?:(?:this \w+ was |and was |was )?(?:\S+ly )?(?:written|created|made|coded|developed|contributed) )?\b(?:by|von|par|por):? $/i;

/** `Feeds the hens, by Ada` gives `Feeds the hens`, and a sentence that is only a byline gives nothing. */
export function withoutByline(sentence: string): string {
  const [byline] = bylinesIn([{ text: sentence.slice(0, 300), line: 0 }]);
  if (!byline) return sentence.replace(/,? by \S{1,40}@\S+$/, "");
  const before = sentence.slice(0, Math.max(0, sentence.indexOf(byline.value[0] ?? "")));
  const rest = before.replace(LEAD_IN, "");
  const endsWithIt = rest !== before && wordCount(sentence.slice(before.length)) < 8;
  return wordCount(rest) < 3 ? "" : endsWithIt ? rest : sentence;
}

/** The line without the marks around its words. */
export function bare({ text, line }: CommentLine): CommentLine {
  const start = text.slice(0, 300).replace(/^[^\p{L}\p{N}(©@$<[【]+/u, "");
  return { text: start.trimEnd().replace(/(?<!\s)\s+[-*#|;=%/]+$/, ""), line };
}
