// Cuts a template into parts that pandoc can fill one by one, so that a part which many pages share is filled once.

import { hashOf } from "../../core/hash.ts";
import { extensionOf } from "../../core/paths.ts";
import { partialIn, TEMPLATE_TOKEN } from "../../plan/find-template.ts";
import { VARIABLES } from "../../plan/variable-names.ts";
import { type TemplateBlock, branchesOf, cutAtRows, linesOf } from "./template-blocks.ts";

export type TemplatePart = {
  name: string;
  /** Its own files. It may also call the layout's. */
  files: Record<string, string>;
  /** The variables that it names. */
  roots: Set<string>;
  /** The variables that it only tests with `$if$`. */
  tested: Set<string>;
  /** Its variables, and the keys that it can reach in them. */
  words: Set<string>;
  /** If it is a loop that can be filled one item at a time, the name of the list. */
  rows: string | undefined;
  /** Whether it only tests values and prints them, so that blanks can stand for them. */
  takesBlanks: boolean;
  readsMarkdown: boolean;
  /** Whether it names a variable that pandoc's writer may set. */
  needsWriter: boolean;
  /** Set if `$body$` appears in only one branch of a condition. */
  textBranch: { name: string; isSet: boolean } | undefined;
};

type Files = Record<string, string>;

const LONE_PARTIAL = /^((?:\$--.*\n)*)(\$\{?[\w.-]+\(\)[$}])(\n?)$/;
/** pandoc reads a partial's first line as it reads the line after a comment. */
const AS_A_PARTIAL = "$--\n";
/** Constructs that indent by their current column, and so depend on all output before them. */
const NESTING = /[${][ \t]*[~^][ \t]*[$}]|^[ \t]+\$[^$\n]*\(\)/m;
const PIPE_ON_TEXT = /\/(?!(?:first|last|rest|allbutlast)[/:)$} ])/;
/** Names that are not variables: a partial's or a pipe's. */
const NO_VARIABLE = /(?<![\w.-])[\w.-]+\(\)|\/\w+/g;
const KEYWORDS = ["if", "elseif", "else", "endif", "for", "it", "sep", "endfor"];
/** What pandoc itself derives from a page's text. */
const FROM_MARKDOWN = ["body", "math", "quotes", "displaymath-css", "highlighting-css", "csl-css"];

function tokensOf(text: string, files: Files, layoutName: string, seen = new Set<string>()): string[] {
  return (text.match(TEMPLATE_TOKEN) ?? [])
    .filter((token) => !token.startsWith("$--"))
    .flatMap((token) => {
      const partial = partialIn(token, layoutName);
      if (!partial || seen.has(partial)) return [token];
      return [token, ...tokensOf(files[partial] ?? "", files, layoutName, seen.add(partial))];
    });
}

/**
 * Loops, partials and the body vary most between pages, so each becomes its own part. A partial is inlined only once,
 * or partials that call each other twice would take exponential time.
 */
function templateBlocksOf(text: string, files: Files, layoutName: string, opened: Set<string>): TemplateBlock[] {
  const blocks: TemplateBlock[] = [{ text: "" }];
  for (const block of linesOf(text)) {
    const [, comments, call = "", lineBreak = ""] = LONE_PARTIAL.exec(block) ?? [];
    const partial = partialIn(call, layoutName);
    // pandoc drops a partial's last line break, and the one after its call unless a comment came before.
    const inner = partial && !opened.has(partial) ? files[partial]?.replace(/\n$/, "") : undefined;
    if (partial && inner !== undefined)
      blocks.push(...templateBlocksOf(AS_A_PARTIAL + inner, files, layoutName, opened.add(partial)), {
        text: comments ? lineBreak : "",
      });
    else if (/for\(|\(\)|body/.test(block)) blocks.push(...cutAtRows(block), { text: "" });
    else blocks.push({ text: blocks.pop()?.text + block });
  }
  return blocks.filter((block) => block.text !== "");
}

function rootsIn(tokens: string[]): Set<string> {
  return new Set(tokens.flatMap((token) => token.match(/(?<![\p{L}\p{N}_.-])[\p{L}\p{N}_-]+/gu) ?? []));
}

function namesText(tokens: string[]): boolean {
  const roots = rootsIn(tokens);
  return FROM_MARKDOWN.some((name) => roots.has(name));
}

function namesOnlyOurs(tokens: string[]): boolean {
  const roots = rootsIn(tokens.map((token) => token.replace(NO_VARIABLE, " ")));
  return [...roots].every((name) => VARIABLES.has(name) || KEYWORDS.includes(name));
}

function textBranchOf(text: string, files: Files, layoutName: string): TemplatePart["textBranch"] {
  const { name = "", ifSet = "", ifUnset = "" } = branchesOf(text) ?? {};
  const [inSet, inUnset] = [ifSet, ifUnset].map((branch) => namesText(tokensOf(branch, files, layoutName)));
  // Only our own variables are predictable, since pandoc may set others by itself.
  const isOurs = VARIABLES.has(name) && !FROM_MARKDOWN.includes(name);
  return isOurs && inSet !== inUnset ? { name, isSet: inSet === true } : undefined;
}

/**
 * Wraps the block in a partial between two marks, so that pandoc treats its white space as it would in the full
 * template.
 */
function partOf({ text, rows }: TemplateBlock, files: Files, layoutName: string): TemplatePart {
  const stem = `pandoc-${hashOf(text)}`;
  const ending = extensionOf(layoutName) && `.${extensionOf(layoutName)}`;
  const tokens = tokensOf(text, files, layoutName);
  const words = new Set(tokens.flatMap((token) => token.match(/[\p{L}\p{N}_-]+/gu) ?? []));
  const roots = rootsIn(tokens);
  const used = rootsIn(tokens.filter((token) => !/^\$if\(\w+\)\$$/.test(token)));
  const readsMarkdown = namesText(tokens);
  return {
    name: stem + ending,
    files: { [stem + ending]: `[\${${stem}-part()}]`, [`${stem}-part${ending}`]: `\n${text}\n` },
    roots,
    tested: new Set([...roots].filter((name) => !used.has(name))),
    words,
    rows: readsMarkdown ? undefined : rows,
    takesBlanks: !tokens.some((token) => PIPE_ON_TEXT.test(token)),
    readsMarkdown,
    needsWriter: readsMarkdown || !namesOnlyOurs(tokens),
    textBranch: readsMarkdown ? textBranchOf(text, files, layoutName) : undefined,
  };
}

/** `files` holds the layout's template and its partials. */
export function partsOf(layoutName: string, files: Files): TemplatePart[] {
  const text = files[layoutName] ?? "";
  if (Object.values(files).some((each) => NESTING.test(each)))
    return [{ ...partOf({ text }, files, layoutName), takesBlanks: false }];
  return templateBlocksOf(text, files, layoutName, new Set()).map((each) => partOf(each, files, layoutName));
}

/** Takes a part's own text from between its marks. */
export function textOfPart(result: string): string {
  return result.slice(2, result.lastIndexOf("]"));
}

/** pandoc drops one empty line at the end of a page. */
export function joinParts(texts: string[]): string {
  const page = texts.join("");
  return page.endsWith("\n\n") ? page.slice(0, -1) : page;
}
