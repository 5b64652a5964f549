// The doc comment of a file's main function or class.

import type { CommentBlock } from "../header/comments.ts";
import { meaningOf } from "../header/keys.ts";
import { readBlock } from "../header/mod.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { definedName } from "./definitions.ts";
import { declaredIn } from "./fields.ts";
import { isDocstring } from "./placement.ts";
import { isSetUp } from "./imports.ts";
import { isNameOf, shareOfName } from "./names.ts";
import { passagesIn } from "./passages.ts";
import { isForeign, readsAsDescription, speaksOfItself, tellsWhatItDoes, wordCount } from "./wording.ts";

type Definition = { name: string; line: number; nested: boolean };

const ABOUT_STARTING =
  /^(?:the )?(?:main|driver|entry|test|self-test|program entry|run (?:the )?(?:main|tests?|doctests))\b|\bentry ?point\b/i;

/** If more statements than this are outside a file's only function, that function is a helper. */
const FEW_STATEMENTS = 4;

function definitionsIn(lines: string[], commented: Set<number>): Definition[] {
  return lines.flatMap((text, at) => {
    if (/^(?: {5}|\t\t|$)/.test(text) || commented.has(at + 1)) return [];
    const name = definedName(text.trimEnd() + (lines[at + 1] === "{" ? "{" : ""));
    return name ? [{ name, line: at + 1, nested: /^\s/.test(text) }] : [];
  });
}

/** Best first: the one named after the file, `main`, one with a similar name, or the only one. */
function mainAmong(definitions: Definition[], fileName: string, statements: number): Definition[] {
  const outer = definitions.filter(({ nested }) => !nested);
  const working = outer.filter(({ name }) => !/^(?:main$|_|test|usage|help)/i.test(name));
  const isClose = ({ name }: Definition): boolean => shareOfName(fileName, name) >= 0.7;
  return [
    ...definitions.filter(({ name }) => isNameOf(fileName, name)),
    ...outer.filter(({ name, line }) => /^(?:main|cli)$/i.test(name) || (line === 1 && fileName.endsWith(".m"))),
    ...(working.length === 1 && shareOfName(fileName, working[0]?.name ?? "") >= 0.3
      ? working
      : working.filter(isClose)),
    ...(outer.length === 1 && statements <= FEW_STATEMENTS ? working : []),
  ].slice(0, 4);
}

/** Documentation stands above a definition and its annotations, or is the first thing in it. */
function documentationOf({ name, line }: Definition, lines: string[], blocks: CommentBlock[]): CommentBlock[] {
  let top = line;
  while (/^\s*(?:@\w|#?\[\w|template\b)/.test(lines[top - 2] ?? "")) top--;
  let body = line + 1;
  while (
    body < line + 15 &&
    /(?:[(,]|\.{3})\s*$|^\s*[){]/.test(`${lines[body - 2]?.slice(-4)}`.trimEnd()) &&
    !/:\s*$/.test(lines[body - 2] ?? "")
  )
    body++;
  while (body < line + 15 && /^\s*\)/.test(lines[body - 1] ?? "")) body++;
  // MATLAB's help may follow an empty line.
  if (lines[body - 1]?.trim() === "" && lines[body]?.startsWith("%")) body++;
  const inside = blocks.find((block) => block.lines[0]?.line === body);
  const said = inside?.lines[0]?.text.replace(/^\W+/, "") ?? "";
  const isAboveDeclarations = /^\s*(?:dim |param ?\(|\[CmdletBinding)/i.test(inside?.next ?? "x") && isForeign(said);
  // Any other comment at the start of a body is on the first statement, unless it is worded as a summary.
  const isSummary =
    isAboveDeclarations ||
    meaningOf(/^[\p{L} ]{1,24}(?=:)/u.exec(said)?.[0] ?? "") === "description" ||
    tellsWhatItDoes(said) ||
    speaksOfItself(said) ||
    shareOfName(name, said) >= 0.7;
  const isHelp = inside && (isDocstring(inside) || isSummary || /^\s*(?:[%!*]|#')/.test(lines[body - 1] ?? ""));
  return [...(isHelp ? [inside] : []), ...blocks.filter((block) => block.lines.at(-1)?.line === top - 1)];
}

/** The comments that may document the main function, best first. */
export function mainDocumentation(
  lines: string[],
  blocks: CommentBlock[],
  fileName: string,
): [Definition, CommentBlock][] {
  if (blocks.length === 0) return [];
  const commented = new Set(blocks.flatMap((block) => block.lines.map(({ line }) => line)));
  const statements = lines.filter((text, at) => /^[\w$]/.test(text) && !commented.has(at + 1) && !isSetUp(text));
  // Visual Basic's statements are often not indented, but they are inside the file's one procedure.
  const isEnclosed = /^End (?:Sub|Function)\b/i.test(statements.at(-1) ?? "");
  return mainAmong(definitionsIn(lines, commented), fileName, isEnclosed ? 0 : statements.length).flatMap(
    (definition) =>
      documentationOf(definition, lines, blocks).map((block): [Definition, CommentBlock] => [definition, block]),
  );
}

export function mainFunctionIn(lines: string[], blocks: CommentBlock[], fileName: string): Candidate[] {
  for (const [definition, block] of mainDocumentation(lines, blocks, fileName)) {
    const { tagged, plain, rest } = readBlock(block.lines, false);
    const prose = rest.map(({ text }) => text);
    const declared = declaredIn([...tagged, ...plain], [block], fileName);
    const said = [...declared, ...passagesIn(prose, fileName, 2)];
    const text = said.find((each) => !isNameOf(definition.name, each.text) || each.text.includes(" "))?.text ?? "";
    // Further down, a text is more often about an argument.
    const opens = prose
      .filter((line) => /\p{L}/u.test(line))
      .slice(0, 3)
      .some((line) => line.includes(text.slice(0, 12)));
    const fits =
      (shareOfName(fileName, `${definition.name} ${text}`) > 0 && (opens || shareOfName(fileName, text) >= 0.5)) ||
      text.startsWith(`${definition.name} `) ||
      readsAsDescription(text) ||
      declared.length > 0 ||
      isDocstring(block);
    if (fits && wordCount(text) > 1 && !ABOUT_STARTING.test(text)) return candidatesFrom("function", text);
  }
  return [];
}
