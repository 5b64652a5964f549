// Strips Markdown, reST, POD, Doxygen or LaTeX markup from a text.

import { ownValue } from "../../../core/collections.ts";
import { plainPod } from "../pod.ts";

const TEX_SIGNS: Record<string, string> = {
  ...{ le: "≤", leq: "≤", ge: "≥", geq: "≥", ne: "≠", neq: "≠", in: "∈", to: "→", pm: "±", equiv: "≡", approx: "≈" },
  ...{ cdot: "·", times: "×", dots: "…", ldots: "…", cdots: "…", infty: "∞", sum: "∑", prod: "∏", sqrt: "√" },
  ...{ pi: "π", phi: "φ", alpha: "α", beta: "β", lambda: "λ", mu: "μ", sigma: "σ", theta: "θ", oplus: "⊕" },
  ...{ left: "", right: "", displaystyle: "", limits: "", quad: " ", pmod: "mod ", bmod: "mod", tt: "", rm: "" },
};
const TEX_STYLE = /\\(?:text\w{0,6}|math\w{2,4}|emph|url|operatorname|mbox)\{([^{}]*)\}/g;

function plainFormula(tex: string): string {
  return tex
    .replace(TEX_STYLE, "$1")
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "($1)/($2)")
    .replace(/(?<=\w)(?=\\(?:log|ln|min|max|gcd|p?mod)\b)/g, " ")
    .replace(/\\([a-z]+)/gi, (_, name: string) => ownValue(TEX_SIGNS, name) ?? name)
    .replace(/\{(\w*)\}/g, "$1")
    .replace(/(?<!\\)\{([^{}]*)\}/g, "($1)")
    .replace(/\\[,;! ]/g, " ")
    .replace(/\\(?=\W)/g, "");
}

type Rule = [sign: string, pattern: RegExp, kept: string | ((whole: string, inner: string) => string)];

// Markup that is never meant literally, so it is stripped even from a description field.
const CERTAIN: Rule[] = [
  // Terminal colours.
  ["[", /(?:\p{Cc}|\\(?:e|E|033|x1[bB]|u001[bB]))\[[\d;]{0,20}m/gu, ""],
  [
    "${",
    /\$\{(?:\w{1,6}_)?(?:red|green|yellow|blue|cyan|purple|magenta|white|bold|reset|normal|nc|no_?colou?r)\}/gi,
    "",
  ],
  ["](", /!\[[^[\]]*\]\([^()]*\)/g, ""],
  ["](", /(?<!\w)\[([^[\]]+)\] ?\((?:https?:|\.{0,2}\/|#|[\w-]+\.\w)(?:[^()]|\([^()]*\))*\)/g, "$1"],
  ["<a ", /<a href=[^<>]*>([^<>]*)<\/a>/g, "$1"],
  [">`_", /`([^`<]*[^`<\s])\s<[^`<>]*>`__?/g, "$1"],
  [":`", /(?::[a-z]+){1,2}:`~?([^`<]*[^`<\s])(?: <[^`<>]*>)?`/g, (_, inner) => plainFormula(inner)],
  ["{@", /\{@(?:link\w*|code|literal) ([^{}]*)\}/g, "$1"],
  ["\\f", /[\\@]f[$[](.{1,300}?)[\\@]f[$\]]/g, (_, inner) => plainFormula(inner.trim())],
  ["$", /(?<![\w$\\])\$([^\s$({](?:[^$]{0,200}[^\s$\\/:])?)\$(?![\w({$])/g, (_, inner) => plainFormula(inner)],
  ["$(", /\$(\([^$]{1,200}[^\s$])\$(?![\w({$])/g, (_, inner) => plainFormula(inner)],
  ["\\", /\\(?:begin|end|includegraphics|vspace|hspace|label)\*?(?:\[[^[\]]*\])?(?:\{[^{}]*\}){1,2}/g, " "],
  ["\\", TEX_STYLE, "$1"],
  ["\\", /(?<!\S)\\(?:details|brief|ref|[abcep]|item|par|noindent)(?:\s|$)|(?<![^\s.:])\\\\(?!\S)/g, " "],
  ["\\", /(?<=\w)\\(_)(?=\w)|(?<=[\d ])\\([%&])(?!\w)/g, "$1$2"],
];

const TAGS: Rule[] = [
  ["<", /<h\d>[^<>]*<\/h\d>|<\/?(?:p|br|pre|para|ul|ol|li) ?\/?>/gi, " "],
  ["<", /<\/?(?:b|i|em|strong|code|tt|c|summary)>/gi, ""],
];

const LIKELY: Rule[] = [
  ...TAGS,
  ["<", /<(https?:[^<>\s]+)>/g, "$1"],
  [">`", /`([^`<]*[^`<\s]) <[\w./-]+>`/g, "$1"],
  ["`", /`{1,2}([^`]+)`{1,2}_?/g, "$1"],
  ["*", /(?<![\w*])\*{1,2}(\w(?:[^*]*[\w.!])?)\*{1,2}(?![\w*])/g, "$1"],
  ["@", /(?<!\S)@(?:details|brief|ref|[abcep]) /g, ""],
];

/** No description is longer, and the patterns need a bound. */
const LONGEST = 4000;

function applied(rules: Rule[], text: string): string {
  if (text.length > LONGEST) return text;
  const plain = rules.reduce(
    (rest, [sign, pattern, kept]) => (rest.includes(sign) ? rest.replace(pattern, kept as string) : rest),
    text,
  );
  return plain === text ? text : plain.replace(/ {2,}/g, " ").trim();
}

/** Strips only unambiguous markup. Stars, backticks and tags stay, since a field's author may mean them literally. */
export function withoutCertainMarkup(text: string): string {
  return applied(CERTAIN, text);
}

/** For a text that a tool shows as HTML. */
export function withoutTags(text: string): string {
  return applied(TAGS, text);
}

export function withoutMarkup(text: string): string {
  const isPod = text.length <= LONGEST && /\b[BCEFILS]</.test(text);
  return applied(LIKELY, applied(CERTAIN, isPod ? plainPod(text) : text));
}
