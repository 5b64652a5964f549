// What people write near a description that is none.

import { withoutByline } from "../credits/bylines.ts";
import { keyAndValue } from "../header/key-and-value.ts";
import { isUsualKey, meaningOf } from "../header/keys.ts";
import { anyOf } from "../header/noise.ts";
import { isLicenseWording } from "../license/wording.ts";
import { readsAsDescription, wordCount } from "./wording.ts";

const CREDIT = anyOf(
  /^(?:(?:originally|first|last|initially|script|code|plugin) )?(?:(?:created|written|made|coded|programmed|developed|contributed|modified|updated|edited|maintained|submitted|authored|ported|adapted|revised|improved|fixed|released|added) (?:by|on|in \d|at \d|\d|with (?:love|❤))|by:? )/,
  /^(?:authors?|maintainers?|contributors?|credits?|thanks|special thanks|contact|e-?mail|twitter|github|website|donate|date|version|revision|last (?:change|update|modified)\w*)\s*(?::|-|to\b|me\b|\d|$)/,
  /, (?:created|written|modified|updated) [\w ,/-]{0,20}\d{4}\.?$|^object: .*script date/,
  /^original (?:\S+ ){0,4}by |^greet(?:ings|z|s) to|^(?:\S+ ){1,4}(?:support|modifications)(?: \d{4})? by \S+(?: \S+){0,2}$/,
  /^(?:author|@\w|(?:tons of |many )?thanks )/,
  /^(?:ported|adapted|modified|updated|rewritten|extended) (?:to|for|from) .{1,40} by\b/,
  /^(?:[^\s,]+,? ){0,5}[<(]?[\w.+-]+(?:@|\[at\]| at )[\w-]+(?:\.| dot )[\w. -]+[>)]?(?:,? [\d ,./-]+)?$/,
  /^(?:[^\s\d]+ ){1,3}\(?(?:19|20)\d\d(?:[-/.]\d+){0,2}\)?\.?$/,
);

// These may open like an order: `Complete rewrite by…`.
const BYLINE = anyOf(
  /^(?:\S+ ){1,2}(?:rewrite|rewritten|contributed|written|coded|authored|maintained|idea) by(?: \S+){1,5}$/,
  /^\S+\.\w{1,4} by(?: \S+){1,5}$/,
);

const HISTORY = anyOf(
  /^[[(]?(?:\d{4}[-/.]\d\d?[-/.]\d|\d\d?[-/.]\d\d?[-/.]\d\d|(?:19|20)\d\d[,: ]+[a-z]+ [a-z]+$)/,
  /^(?:v|ver\.? ?|version |rev\.? ?|release )\d[\w.]*(?:$|[ :,])/,
  /^\d+\.\d[\w.]*(?:$|:| [-(:]| \d| (?:add|fix|init|first))/,
  /^\S+ (?:v|version )?\d+\.\d[\w.]*$/,
  /^(?:\d\d? )?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?,? \d/,
  /^(?:initially|originally) (?:built|written|made) for \S+ v?\d/,
  /^(?:initial|first) (?:release|version|commit)|^(?:added|fixed|changed|removed|updated) /,
  /^\$\w+(?::|\$)/,
  /^(?:\S+ ){1,3}v(?:er(?:sion)?)?\.? ?\d+\.\d[\w.]*,? (?:[[(]?\d|by )/,
  /^(?:\S+ ){1,4}\(?(?:\d\d?[-/.]\d\d?[-/.](?:\d\d){1,2}|\d{4}-\d\d-\d\d)\)?$/,
);

const PART_OF = anyOf(
  /^(?:this|the|portions) .* (?:is|are)$/,
  /^(?:this|the) \w+ (?:is|was) (?:a )?(?:part of|supplement to)\b|(?:^|\()part of |^this \w+ was (?:originally )?(?:created|written) by/,
);

const POINTER = anyOf(
  /^[<(]?(?:https?:\/\/|www\.)\S+$/,
  /^(?:also )?(?:see|cf\.?|refer to|visit|read more|read this in|(?:learn )?more (?:info\w*|details|about|at)|(?:the )?latest version|for (?:more|further|details|usage|help|documentation))\b/,
  /^(?:(?:heavily|largely|loosely|originally|partly|mostly|code|this (?:\w+ )?(?:is|was)) )?(?:based (?:up)?on|inspired by|(?:taken|adapted|derived|copied|borrowed|stolen|forked|ported|modified) (?:\w+ly )?from)\b/,
  /^(?:\S+ ){1,3}(?:taken|adapted|copied|borrowed) from <?http|\bfor your (?:own )?(?:environment|setup|needs)/,
  /^(?:the )?(?:idea|code|parts?|some|most)\b(?: \S+){0,4} (?:taken|borrowed|stolen|copied) from|\bmodified version of\b/,
  /^for (?:\S+ ){1,4}(?:go to|see|visit|read|check)\b|^all changes made in this file/,
  /^(?:run|use|try|type) .{0,60}--?help\b/,
  /^the original |\b(?:available|found|hosted) (?:here|at|on)\b:?(?:$| <?http)/,
  /^(?:from|source|via|ref|references?|link|url|docs?|documentation|original|found at):? <?http/,
  /^(?:[^\s:]+ ){0,3}[^\s:]+: <?https?:\S+$/,
);

// `Downloads comics from https://…` has this shape too, so the wording decides.
const SOURCE = /^(?:\S+ ){1,7}(?:from|at|here|based on):? <?https?:\S+$|^(?:\w+ ){1,2}based on (?:\S+ ){1,3}\S+'s /i;

const ADVICE = anyOf(
  /^\W{0,4}(?:note|notice|nb|warning|caution|caveats?|attention|important|disclaimer|todo|fixme|bugs?|hint|tip|ps)\b\s*(?:[:!-]|that|$)|^⚠/,
  /^(?:usage|use|syntax|examples?|e\.g\.|run|call|install(?:ation)?|input|output|options?|param\w*|arg\w*|returns?)\s*:|^(?:usage|e\.?g\.|for example,?) /,
  /^(?:(?:this|the) (?:\w+ )?|it |you (?:will |also )?)?(?:requires?|needs?|depends on|relies on|assumes|must|should be|(?:has been|was|is) (?:only )?tested)\b/,
  /^(?:(?:this|the) \w+|it) (?:is (?:compatible|not|still|deprecated|obsolete)|does(?: not|n't)|will not|only works|works only)\b/,
  /^(?:\S+ ){1,4}version [<>]=? ?\d|^(?:e\.g|i\.e)\.?$|^(?:then|now|next|finally|also|otherwise|however|but|and|or),? /,
  /^(?:tested|compatible|works (?:only )?(?:with|on|in)|only works|required|requirements?|dependenc\w+|prerequisites?)\b/,
  /^(?:please|tell me|let me know|contact me|keep in mind|make sure|be sure|remember|do not|don't|feel free|enjoy|have fun|happy|sorry|hello there|hi there|hi all|hey|welcome to|i(?! (?:wrote|made|use|created|built) this)|if (?:you|\w+ing)(?!.*\bthis \w+ (?:is for|will|can|lets|helps|allows))|you (?:can|may|might|should|have))\b/,
  /^(?:to (?:use|run|install|enable|compile|build|read|configure|test|get started)|in order to|how to (?:use|run|install)|before (?:using|running))\b/,
  /^(?:just |simply )?(?:put|place|copy|save|drop|add|link|symlink|run|source|execute|call|load|install|paste|edit) (?:this|it|me|the following|the (?:script|plugin))\b/,
  /^(?:run|compile|build|install|invoke|call) (?:with|without|as|using|via|like)\b|^(?:un)?comment (?:out|the|this)|^(?:change|set|edit|replace|enter|insert) (?:these|this|your|the following|\w+ to (?:any|your|whatever))\b/,
  /\b(?:auto-?|automatically )generated (?:by|from|file|code|using|with)\b|^(?:\w+ ){0,3}(?:is |was )?generated (?:by|from|with)\b|\bfile generated by|\bdo not (?:edit|modify)\b/,
  /^(?:suitable for|because|ref(?:erence)?s?:)|^(?:getestet|test[ée]e? (?:sur|avec|sous)|testado|probado|testato|протестирован|ben[öo]tigt|voraussetzung|n[ée]cessite|requiere|requer |richiede|требует|внимание|achtung|atenção|atención|attenzione|注意|basad[oa] en|basead[oa] |bas[ée] sur|basiert auf|основан)/,
  /^(?:(?:time|space) complexity|definition (?:for|of) )/,
);

const PLACEHOLDER = anyOf(
  /^(?:(?:a |the )?(?:short|brief|long|detailed) )?(?:description|summary|synopsis)(?: of (?:the |this )?\w+)?\.?$/,
  /\b(?:goes|description|summary|code|name|info|your \w+) here\W*$|^<[^<>]*(?:desc|doc|summary|purpose|what|todo|insert|enter)[^<>]*>$|^\{\{.*\}\}$|^_\w+_$/,
  /^(?:todo|tbd|n\/a|none|null|undefined|no description)\W*$/,
);

// What is written above a part of the code.
const PART =
  "(?:imports?|includes?|librar(?:y|ies)|modules?|packages?|headers?|variables?|vars|constants?|settings?|config(?:uration)?s?|" +
  "options?|parameters?|arguments?|defaults?|globals?|functions?|helpers?|colou?rs?|setup|init(?:iali[sz]ation)?|" +
  "declarations?|definitions?|licen[sc]e|dependencies|meta ?data|markers?|section|management|main|driver|entry point)";
const BANNER = new RegExp(
  `^(?:(?:import(?:ing)?|load(?:ing)?|defin(?:e|ing)|declare|set|the|all|some|necessary|required|needed|standard|global|` +
    `user|local|default|script|basic|general|external|python|magic|start|begin|end|of|and|for|code|macro|program|method|${PART})\\b[ ,&/]*)+\\W*$`,
  "i",
);

const COMMAND = anyOf(
  /^(?:[$>%] |\$[({']|\.{0,2}\/\S|~\/|--?[a-z][\w-]*(?:[ ,=]|$)|>>>|%#|!|\[[\w*.-]+\]$|=\w)/,
  /^sudo |^(?:pip3?|npm|brew|apt(?:-get)?|chmod|ln|cd|gcc|g\+\+|echo|curl|wget) (?:-|install|\+|["'$./~]|\S+$)/,
  /^[\w.!]+(?:\{[^{}]*\})?\(.*\) ?(?:::|->|=>|where |$)/,
  /^function (?:\[[\w, ]*\]|\w+) ?= ?\w+\(/,
  /^(?:select|create|alter|drop|insert|update|delete|grant|exec) .*;$/,
  /^(?:python[\d.]*|bash|sh|perl|ruby|node) \S+\.\w+/,
  /^(?:import [\w.]+(?:$|;|,| as )|from [\w.]+ import |#?include ?[<"]|(?:use|using|package) [\w:.]+;)/,
  /^(?:(?:export|local|my|var|let|const|set) )?[$@]?[\w.[\]]+ ?[:+]?=(?!=)/,
  /^[\w.:$>-]+\(.*\)[;:]?$|^(?:def|function|sub|class) \w+ ?[({:]|[{}]$|^[{}]|\w\(["'$].*\)$|[\]}] \| |^\(.*\)$|\);$|^\w+ [\w *]{0,20}[\w\]];$/,
);

// Only in capitals, since these are English too.
const SQL =
  /^(?:SELECT|INSERT INTO|DELETE FROM|UPDATE \S+ SET|(?:DROP|CREATE|ALTER|TRUNCATE) [A-Z]{3,}|EXEC(?:UTE)?|DECLARE|GRANT|USE|SET [A-Z@]+)\b(?! [a-z]+ [a-z]+ [a-z]+ )/;

// `Smoothing kernel K = exp(x);`
const NAMES_A_FORMULA = /^\p{Lu}\p{Ll}+ (?:\(\w+\) )?(?:\p{Ll}{3,} )+\w{1,2} = /u;

export function isCode(text: string): boolean {
  if (NAMES_A_FORMULA.test(text)) return false;
  if (COMMAND.test(text) || SQL.test(text)) return true;
  const bare = text.replace(/https?:\S+|\s/g, "");
  return bare.replace(/[^\p{L}\p{M}]/gu, "").length * 2 < bare.length;
}

export function isPlaceholder(text: string): boolean {
  return text.length < 100 && PLACEHOLDER.test(text);
}

/** Such as `Autor: Ada`, in any of the languages whose keys are known. */
export function opensWithKey(text: string): boolean {
  const key = keyAndValue({ text, line: 0 })?.key;
  return key !== undefined && isUsualKey(key) && meaningOf(key) !== "description" && /^[^:：]{1,40}[:：]/.test(text);
}

/** Such a line ends a sentence even where the one above it looks unfinished. */
export function standsAlone(line: string): boolean {
  const isWrapped = /^(?:by|added|fixed|changed|removed|updated|author\w*|version) [a-z]/.test(line);
  return (
    opensWithKey(line) ||
    (!isWrapped && (CREDIT.test(line) || HISTORY.test(line))) ||
    /^(?:copyright|usage|licen[sc]e)\b/i.test(line)
  );
}

/** `A. Person`, but not `Merge Sort`, which the caller knows by the file's name. */
export function isPersonName(text: string): boolean {
  return /^(?:\p{Lu}[\p{Ll}.'-]* ){1,2}\p{Lu}[\p{L}'-]+$/u.test(text) && !readsAsDescription(text);
}

/** Judges one sentence of at most a few hundred characters. */
export function isAside(sentence: string): boolean {
  const text = sentence.slice(0, 300).replace(/^[([](?=.*[)\]]\.?$)/, "");
  const isCredit = CREDIT.test(text) && !(readsAsDescription(text) && wordCount(text) > 2);
  return (
    isCredit ||
    withoutByline(text) === "" ||
    opensWithKey(text) ||
    (SOURCE.test(text) && (!readsAsDescription(text) || /based on|^test/i.test(text))) ||
    isLicenseWording(text) ||
    [BYLINE, HISTORY, PART_OF, POINTER, ADVICE, PLACEHOLDER].some((pattern) => pattern.test(text)) ||
    (text.length < 60 && BANNER.test(text)) ||
    isCode(text)
  );
}
