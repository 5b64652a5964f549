// PowerShell's `param` block.

import { withoutExtension } from "../../../core/paths.ts";
import { type Call, oneLine, type Parameter } from "./parameter.ts";

const TOKEN =
  /<#[^]*?(?:#>|$)|#[^\n]*|@"[^]*?(?:\n"@|$)|@'[^]*?(?:\n'@|$)|"(?:[^"`]|`[^]|"")*"?|'(?:[^']|'')*'?|\$?[\p{L}\p{N}_][\p{L}\p{N}_:.-]*|`[^]|[^\S\n]+|[^]/gu;
/** How many characters are searched. The block is at the top of a script. */
const REACH = 60_000;

/** A word, string or comment, or a pair of brackets with what is between them. */
type Token = { text: string; inner?: Token[] };

/** The tokens up to the bracket that closes the current one. Undefined if it is never closed. */
function piecesUntil(tokens: Iterator<string>, close: string, depth = 0): Token[] | undefined {
  const pieces: Token[] = [];
  for (let next = tokens.next(); !next.done && depth < 50; next = tokens.next()) {
    if (next.value === close) return pieces;
    const piece = pieceAt(next.value, tokens, depth + 1);
    if (!piece) return undefined;
    pieces.push(piece);
  }
  return undefined;
}

function pieceAt(token: string, tokens: Iterator<string>, depth = 0): Token | undefined {
  const close = token.length === 1 ? ")]}"["([{".indexOf(token)] : undefined;
  if (!close) return { text: token };
  const inner = piecesUntil(tokens, close, depth);
  return inner && { text: token + textOf(inner) + close, inner };
}

const isComment = ({ text }: Token): boolean => /^<?#/.test(text);
const isBlank = ({ text }: Token): boolean => text.trim() === "" || text === "`\n";

function textOf(pieces: Token[]): string {
  return pieces.map((piece) => (isComment(piece) ? "" : piece.text)).join("");
}

/** The script's own block, or that of the function which it is named after. */
function paramBlock(source: string, name: string): Token[] | undefined {
  const tokens = (function* () {
    for (const [token] of source.slice(0, REACH).matchAll(TOKEN)) yield token;
  })();
  const words: string[] = [];
  for (const token of tokens) {
    if (isBlank({ text: token }) || isComment({ text: token })) continue;
    const before = words.join(" ");
    if (token === "(")
      return before === "param" || before === `function ${name}` ? piecesUntil(tokens, ")") : undefined;
    if (token === "[" && before === "") piecesUntil(tokens, "]");
    else if (token === "{" && before === `function ${name}`) words.length = 0;
    else if (token.toLowerCase() === "using") while (!/^[\n;]$/.test(tokens.next().value ?? "\n"));
    else if (words.push(token.toLowerCase()) > 2) return undefined;
  }
  return undefined;
}

function splitAtCommas(pieces: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  let isAfterComma = false;
  for (const piece of pieces) {
    // A comment on the comma's line is about what stands before it.
    if (isAfterComma && isComment(piece)) parts.at(-2)?.push(piece);
    else if (piece.text === ",") parts.push([]);
    else parts.at(-1)?.push(piece);
    isAfterComma = piece.text === "," || (isAfterComma && /^[^\S\n]+$/.test(piece.text));
  }
  return parts;
}

function unquoted(text: string): string {
  return /^(?:"[^"]*"|'[^']*')$/.test(text) ? text.slice(1, -1) : text;
}

/** The comments that explain one parameter. `next` is the parameter after it. */
function helpIn(pieces: Token[], at: number, next: Token[] | undefined): string {
  const comments = pieces.flatMap((piece, index) => {
    const text = isComment(piece) ? oneLine(piece.text.replace(/^<?#+|#>$/g, "")) : "";
    // A few words above several parameters are their heading.
    const isHeading = index < at && next?.some(isComment) === false && text.split(" ").length <= 4;
    // Editors insert this text with a new function.
    if (/^(?:Param\d+|Parameter) help description$/i.test(text)) return [];
    // A comment that starts with a variable or an attribute is commented-out code.
    return isHeading || /^\W*\[|^\W*\$\w|^(?:end)?region\b|^[-=*─═]{2}|[-=#*]{4}/.test(text) ? [] : text;
  });
  return oneLine(comments.join(" "));
}

function parameterIn(pieces: Token[], index: number, all: Token[][]): Parameter[] {
  const at = pieces.findIndex(({ text }) => /^\$./.test(text));
  const variable = pieces[at]?.text;
  if (!variable) return [];
  const brackets = pieces.slice(0, at).flatMap(({ text, inner }) => (inner && text.startsWith("[") ? [inner] : []));
  const argumentsOf = (attribute: string): string[][] =>
    brackets
      .filter((inner) => textOf(inner).trim().toLowerCase().startsWith(`${attribute}(`))
      .map((inner) =>
        splitAtCommas(inner.find((each) => each.inner)?.inner ?? []).map((each) => oneLine(textOf(each))),
      );
  const sets = argumentsOf("parameter");
  if (sets.flat().some((each) => /^DontShow(?: ?= ?\$true)?$/i.test(each))) return [];
  const isMandatory = (set: string[]): boolean =>
    set.some((each) => /^Mandatory(?: ?= ?(?:\$true|1))?$/i.test(each)) &&
    !set.some((each) => /^ParameterSetName/i.test(each));
  const message = sets.flat().flatMap((each) => /^HelpMessage ?= ?(.*)/i.exec(each)?.[1] ?? [])[0];
  const given = /^= ?(.{1,100})$/.exec(oneLine(textOf(pieces.slice(at + 1))))?.[1];
  const aliases = argumentsOf("alias").flat().map(unquoted);
  return [
    {
      name: [variable.slice(1), ...aliases].map((name) => `-${name}`).join(", "),
      type: brackets.map((inner) => oneLine(textOf(inner))).findLast((text) => !text.includes("(")),
      choices: argumentsOf("validateset")[0]
        ?.filter((each) => !/^\w+ ?=|^\[/.test(each))
        .map(unquoted),
      default: given === undefined || /^(?:""|''|\$null)$/i.test(given) ? undefined : unquoted(given),
      required: sets.length > 0 && sets.every(isMandatory),
      help: message ? unquoted(message) : helpIn(pieces, at, all[index + 1]),
    },
  ];
}

export function powerShellCall(source: string, fileName: string): Call {
  const block = paramBlock(source, withoutExtension(fileName).toLowerCase());
  return { parameters: splitAtCommas(block ?? []).flatMap(parameterIn) };
}
