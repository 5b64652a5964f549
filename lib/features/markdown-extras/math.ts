// Formulas with spaces inside their dollars, and TeX macros that hold for a whole page.

import {
  type Edit,
  edited,
  flattened,
  inlinesOf,
  parseMarkdown,
  proseOf,
  type Span,
} from "../../parse/prose/markdown/mod.ts";
import { texOnOneLine } from "../../parse/prose/markdown/prepare/inlines.ts";

/** The closing dollar ends a word, which rules out `$5 or $6` and `$HOME and $PATH`. */
const FORMULA =
  /\$\$(?:[^$]|\$(?!\$)){1,5000}\$\$|(?<![\\\w$])\$((?:[^$\\\n`]|\\.|\n(?![ \t]*\n)){1,2000})\$(?![\w$({])/g;
const DEFINITION =
  /\s*\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator)\*?\s*\{?(\\[a-zA-Z]+)\}?(?:\[[^[\]]*\]){0,2}\s*(?=\{)/y;
const LONGEST_DEFINITION = 2000;

/** Definitions by the macro's name, such as `\half`. */
export type Macros = Map<string, string>;

export function paddedMathEdits(text: string, prose: string): Edit[] {
  return [...prose.matchAll(FORMULA)].flatMap(({ 0: whole, 1: tex = "", index }) => {
    const isPadded = tex.trim() !== tex && tex.trim() !== "" && text.startsWith(whole, index);
    if (!isPadded) return [];
    // A final `\ ` has lost its space.
    const trimmed = texOnOneLine(tex).replace(/(?<!\\)\\$/, "");
    return [{ from: index, to: index + whole.length, text: `$${trimmed}$` }];
  });
}

function endOfGroup(tex: string, from: number): number | undefined {
  let depth = 0;
  for (const { 0: token, index } of tex.slice(from, from + LONGEST_DEFINITION).matchAll(/\\.|[{}]/g)) {
    if (token === "{") depth++;
    else if (token === "}" && --depth === 0) return from + index + 1;
  }
  return undefined;
}

/** Undefined unless the text is made of definitions alone. */
export function macrosIn(written: string): Macros | undefined {
  const tex = texOnOneLine(written);
  const macros: Macros = new Map();
  for (let at = 0; at < tex.length;) {
    DEFINITION.lastIndex = at;
    const name = DEFINITION.exec(tex)?.[1];
    const end = name && endOfGroup(tex, DEFINITION.lastIndex);
    if (!end) return undefined;
    // A pipe would end a table's cell.
    macros.set(name, tex.slice(at, end).trim().replaceAll("\\|", "\\Vert{}").replaceAll("|", "\\vert{}"));
    at = end;
  }
  return macros;
}

/** The formulas that only define macros. */
export function definitionsIn(prose: string): (Edit & { macros: Macros })[] {
  return [...prose.matchAll(FORMULA)].flatMap(({ 0: whole, index }) => {
    const macros = macrosIn(whole.replace(/^\$\$?|\$?\$$/g, ""));
    return macros?.size ? [{ from: index, to: index + whole.length, text: "", macros }] : [];
  });
}

/** Each formula's TeX, up to the end of its markup. */
function formulasIn(markdown: string): Span[] {
  return [...parseMarkdown(markdown).blocks()].flatMap((block): Span[] => {
    const opening = block.kind === "fence" && /^(?:`+|~+)[ \t]*math[ \t]*\n[ \t]*(?:\$\$)?/.exec(block.text)?.[0];
    if (opening) return [{ from: block.from + opening.length, text: block.text.slice(opening.length) }];
    return proseOf(block).flatMap(({ from, text }) =>
      flattened(text.includes("$") ? inlinesOf(text) : [])
        .filter(({ name }) => name === "Formula")
        .map((formula) => {
          const start = formula.from + (/[$`]/.test(text[formula.from + 1] ?? "") ? 2 : 1);
          return { from: from + start, text: text.slice(start, formula.to) };
        }),
    );
  });
}

/** pandoc reads each formula by itself, so each gets the definitions that it needs. */
export function withMacros(markdown: string, macros: Macros): string {
  if (macros.size === 0) return markdown;
  const edits = formulasIn(markdown).map(({ from, text }) => {
    // The set grows by the macros that each definition uses.
    const needed = new Set([text]);
    for (const tex of needed) for (const [name] of tex.matchAll(/\\[a-zA-Z]+/g)) needed.add(macros.get(name) ?? text);
    return { from, to: from, text: [...needed].slice(1).reverse().join("") };
  });
  return edited(markdown, edits);
}
