// The plain form: `Key: value`, carried on by indented lines.

import type { Reading } from "./at-tags.ts";
import { type CommentLine, indentOf, isRuler } from "./comments.ts";
import { asGuessed, flow, isUsualKey, meaningOf, valueBelow } from "./field.ts";
import { keyAndValue } from "./key-and-value.ts";
import { opensNote, wrapsOnto } from "./wrapping.ts";

type Candidate = {
  key: string;
  parts: string[];
  verbatim: string[];
  line: number;
  indent: number;
  colon: number;
  isExact: boolean;
};

function candidateOf(written: CommentLine): Candidate | undefined {
  const { key, value = "", colon = 0 } = keyAndValue(written) ?? {};
  if (key === undefined) return undefined;
  const isExact = written.text.split(":", 1)[0]?.trim() === key;
  return { key, parts: [value], verbatim: [], line: written.line, indent: indentOf(written.text), colon, isExact };
}

/**
 * A value continues after an empty line if the next text is indented, or if it is a description that is still empty.
 */
function goesPastEmptyLine(field: Candidate, next: CommentLine | undefined): boolean {
  if (!next?.text.trim() || candidateOf(next) || /^\s*https?:/.test(next.text) || isRuler(next.text)) return false;
  const isAwaited = meaningOf(field.key) === "description" && field.parts.join("").trim() === "";
  const isWhole = ["version", "date"].includes(meaningOf(field.key) ?? "") && field.parts[0]?.trim() !== "";
  return isAwaited || (!isWhole && indentOf(next.text) > field.indent);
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
    // A ruler right below an empty key underlines it.
    if (
      ruler &&
      !strict &&
      open?.parts.length === 1 &&
      open.parts[0]?.trim() === "" &&
      meaningOf(open.key) === "description"
    ) {
      rest.push({ text: "", line });
      continue;
    }
    closed = ruler && found.some(({ key }) => strict || meaningOf(key) === "description");
    if (closed) break;
    const candidate = candidateOf({ text, line });
    const next = lines[at + 1];
    const blank = text.trim() === "";
    const afterProse = Boolean(rest.at(-1)?.text.trim());
    const goesOn = open && !ruler && (blank ? goesPastEmptyLine(open, next) : carriesOn(open, text, candidate, strict));
    if (goesOn) open?.parts.push(text);
    else if (candidate && isField(candidate, open !== undefined, afterProse, next)) found.push((open = candidate));
    else open = undefined;
    rest.push({ text: open || ruler ? "" : text, line });
  }
  const fields = found.map(({ key, parts, verbatim, line, isExact }) => {
    const flowing = parts[0]?.trim() ? flow(parts) : valueBelow(key, parts.slice(1));
    const field = { key, value: (flowing ? [flowing, ...verbatim] : verbatim).join("\n").trimEnd(), line };
    return isExact ? field : asGuessed(field);
  });
  return { fields, rest, closed };
}
