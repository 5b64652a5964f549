// The plain form: `Key: value`, carried on by indented lines.

import type { Reading } from "./at-tags.ts";
import { type CommentLine, indentOf, isRuler } from "./comments.ts";
import { flow, isUsualKey, meaningOf, valueBelow } from "./field.ts";
import { opensNote, wrapsOnto } from "./wrapping.ts";

type Candidate = { key: string; parts: string[]; verbatim: string[]; line: number; indent: number; colon: number };

const KEY_AND_VALUE = /^\s*(\p{L}[\p{L}\p{M}\p{N}_ ()/-]{0,39}?)\s*:(?:\\\\$|(?![/:\\]))(.*)$/su;

function candidateOf({ text, line }: CommentLine): Candidate | undefined {
  const [, key, value = ""] = KEY_AND_VALUE.exec(text) ?? [];
  if (!key || key.split(" ").length > 4 || (/^\S/.test(value) && /^(?:mailto|.*\d)$/.test(key))) return undefined;
  const indent = indentOf(text);
  return { key, parts: [value], verbatim: [], line, indent, colon: indent + text.trimStart().indexOf(":") };
}

/** Tells `Tested on: Debian` from a sentence that happens to hold a colon. */
function isField(
  candidate: Candidate,
  afterField: boolean,
  afterProse: boolean,
  next: CommentLine | undefined,
): boolean {
  if (isUsualKey(candidate.key) || afterField) return true;
  if (next && candidateOf(next)) return !afterProse || !candidate.key.includes(" ");
  return !afterProse && !/ \p{Ll}/u.test(candidate.key) && !/^\S/.test(candidate.parts[0] ?? "");
}

function carriesOn(field: Candidate, text: string, candidate: Candidate | undefined, strict: boolean): boolean {
  const indent = indentOf(text);
  const startsBelow = field.parts[0]?.trim() === "";
  const mayWrap = !strict && meaningOf(field.key) === "description" && (!candidate || /^\p{Ll}+ /u.test(candidate.key));
  if (mayWrap && !isUsualKey(candidate?.key ?? "") && wrapsOnto(field.parts.at(-1) ?? "", text)) return true;
  if (candidate) {
    // Keys are often aligned by their colon, so indentation alone does not make a continuation.
    if (candidate.colon === field.colon || (isUsualKey(candidate.key) && indent <= field.colon)) return false;
    return (
      !meaningOf(candidate.key) &&
      (indent > field.colon ||
        (startsBelow && indent > field.indent + 1 && isUsualKey(field.key) && !/forum$/i.test(field.key)))
    );
  }
  if (indent > field.indent) return true;
  if (/^\s*https?:/.test(text) || opensNote(text)) return false;
  return meaningOf(field.key) === "description"
    ? startsBelow || /^\s*\p{Ll}/u.test(text)
    : startsBelow && /^(usage|examples?)$/i.test(field.key);
}

/** `closed` says that a ruler ended the header, so that later comments are not part of it. */
export function readPlain(lines: CommentLine[], strict: boolean): Reading & { closed: boolean } {
  const found: Candidate[] = [];
  const rest: CommentLine[] = [];
  let open: Candidate | undefined;
  let closed = false;
  for (const [at, { text, line }] of lines.entries()) {
    const ruler = isRuler(text);
    const verbatim = strict && open ? /^\s{0,3}\|[{}-]?(.*)$/s.exec(text)?.[1] : undefined;
    if (verbatim !== undefined) {
      open?.verbatim.push(verbatim);
      rest.push({ text: "", line });
      continue;
    }
    closed = ruler && found.some(({ key }) => strict || meaningOf(key) === "description");
    if (closed) break;
    const candidate = candidateOf({ text, line });
    const next = lines[at + 1];
    const blank = text.trim() === "";
    const afterProse = Boolean(rest.at(-1)?.text.trim());
    // A value goes on past an empty line only when the text after it is indented.
    const goesOn =
      open &&
      !ruler &&
      (blank
        ? next?.text.trim() && indentOf(next.text) > open.indent && !candidateOf(next) && !/^\s*https?:/.test(next.text)
        : carriesOn(open, text, candidate, strict));
    if (goesOn) open?.parts.push(text);
    else if (candidate && isField(candidate, open !== undefined, afterProse, next)) found.push((open = candidate));
    else open = undefined;
    rest.push({ text: open || ruler ? "" : text, line });
  }
  const fields = found.map(({ key, parts, verbatim, line }) => {
    const flowing = parts[0]?.trim() ? flow(parts) : valueBelow(key, parts.slice(1));
    return { key, value: (flowing ? [flowing, ...verbatim] : verbatim).join("\n").trimEnd(), line };
  });
  return { fields, rest, closed };
}
