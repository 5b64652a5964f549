// A licence that a script states outside its header's fields: after a label, in its POD, or in a variable.

/** `name` may name a licence, and `text` may hold its notice or its terms. */
export type Statement = { name: string; text: string };

const LONGEST_STATEMENT = 6000;
const LABEL = /(?:^[^\w\n]{0,12}(?:(?:script|code|plugin) )?|[|;,] {1,4})licen[sc]e ?: {0,20}([^|\n]{2,200})/im;
const POD_HEADING = /^[# ]{0,4}=head[12] {1,8}(?:(?:copyright|authors?) (?:and|&) )?licen[sc](?:e|ing)\b.{0,40}$/im;
const ASSIGNED =
  /^[ \t]{0,8}(?:(?:my|our|local|const|var|let|readonly) )?([$\w.]{0,30}?)licen[sc]e(?:__)? {0,30}(?:=>?|:) {0,4}("""|'''|["'])/im;
const OWN_PREFIX = /^\$?(?:__|(?:script|plugin)_?)$/i;
const OWN_AUTHOR = /^[ \t]{0,8}(?:\w{2,8} )?[$\w.]{0,30}?author(?:__)? {0,30}(?:=>?|:) {0,4}["']/im;

function labelled(comments: string): Statement | undefined {
  const name = LABEL.exec(comments)?.[1]?.trim();
  return name ? { name, text: "" } : undefined;
}

function following(match: RegExpExecArray, end: string | RegExp): string {
  const start = match.index + match[0].length;
  return match.input.slice(start, start + LONGEST_STATEMENT).split(end, 1)[0] ?? "";
}

function statementOf(text: string): Statement | undefined {
  const name = text
    .replace(/^[#\s]+/, "")
    .split("\n", 1)[0]
    ?.trim();
  return name ? { name, text } : undefined;
}

function inPod(source: string): Statement | undefined {
  const heading = POD_HEADING.exec(source);
  return heading ? statementOf(following(heading, /^[# ]{0,4}=(?:head|cut)/m)) : undefined;
}

/** A plain `license = "MIT"` may be data that the script works with, unless an author is stated beside it. */
function assigned(source: string): Statement | undefined {
  const match = ASSIGNED.exec(source);
  if (!match) return undefined;
  const [, prefix = "", quote = '"'] = match;
  const around = source.slice(Math.max(0, match.index - 600), match.index + 600);
  return OWN_PREFIX.test(prefix) || OWN_AUTHOR.test(around) ? statementOf(following(match, quote)) : undefined;
}

export function statedIn(comments: string, source: string): Statement | undefined {
  return labelled(comments) ?? (/licen[sc]/i.test(source) ? (inPod(source) ?? assigned(source)) : undefined);
}
