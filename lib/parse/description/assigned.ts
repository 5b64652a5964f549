// A description that the code assigns: to a variable, to a table's key, or to its argument parser.

import { type Candidate, candidatesFrom, type SourceFile } from "./candidate.ts";
import { literalAt } from "./literal.ts";
import { passagesIn } from "./passages.ts";
import { wordCount } from "./wording.ts";

const KEYWORD =
  /(?:desc(?:ription|r)?|summary|purpose|about|short|__doc|__comment|@moduledoc|@shortdoc|register|command\(help)_{0,2}\b["'\]]{0,2}[ \t]{0,40}(?::=|=>|<-|[=:(]|(?=["'])|(?<=register\s))/gi;

// Each is tried on the text from the start of the keyword's line to its end.
const DECLARED =
  "(?:(?:my|our|local|const|let|var|val|readonly|export|declare|-r|set|static|final|public|private|string|#define) +)*";
const OF_THE_SCRIPT = new RegExp(
  `^\\s*${DECLARED}[$@]?_*(?:script|scr|plugin|prog(?:ram)?|app|module|tool|usage|macro|addon|cmd|command|help)[_.:]?(?:short_?)?(?:desc|summary|purpose|about)`,
  "i",
);
const OUTERMOST = new RegExp(
  `^${DECLARED}\\$?_*(?:short_?)?(?:desc|summary|purpose|about|doc_|comment_)|^\\s*@(?:module|short)doc`,
  "i",
);
const KEY = /(?:^|[{,(])\s*["':[]{0,2}(?:desc|summary|about|short)\w*\W*$/i;

// These are tried on the lines around it.
const PARSER =
  /(?:ArgumentParser|OptionParser|\.Typer|cobra\.Command|#\[command|CommandConfiguration|@Command)\s*[({](?:[^()]|\([^()]*\))*$/;
const CHAINED =
  /\b(?:program|new Command\(\)|Command::new\([^()]*\))(?:\s*\.(?:name|version|author|usage)\([^()]*\))*\s*\.(?:description|about)\($/;
const OTHER_FACTS = /\b(?:authors?|version|licen[sc]e)["'\]]{0,2} *[=:]/i;

const SEARCHED = 100_000;
const MOST_TRIED = 40;

/** A call that registers a plugin gives its name, author and description in some order. */
function registered(source: string, offset: number): string | undefined {
  const call = source.slice(offset, offset + 600).split(/\)\s*(?:[;:{]|$|then)/m, 1)[0] ?? "";
  const strings = (call.match(/"[^"\n]*"|'[^'\n]*'/g) ?? []).map((each) => each.slice(1, -1));
  return call.split(",").length < 5 && strings.length < 5
    ? undefined
    : strings.find((each) => / \p{Ll}{2}/u.test(each) && wordCount(each) > 2 && !/[@<]/.test(each));
}

function assignedAt(source: string, keyword: string, end: number): string | undefined {
  const before = source.slice(Math.max(0, end - 400), end);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  if (line.length > 200 || /^\s*(?:#(?!define|\[)|\/\/|--|;)/.test(line)) return undefined;
  if (/^register/i.test(keyword)) return registered(source, end);
  const isTable = (): boolean => OTHER_FACTS.test(before.slice(-250) + source.slice(end, end + 300));
  const isOwn =
    OF_THE_SCRIPT.test(line) ||
    OUTERMOST.test(line) ||
    /^command/i.test(keyword) ||
    CHAINED.test(before) ||
    (KEY.test(line) && (PARSER.test(before) || isTable()));
  return isOwn ? literalAt(source, end) : undefined;
}

export function assignedIn({ source, fileName }: Pick<SourceFile, "source" | "fileName">): Candidate[] {
  let tried = 0;
  for (const { 0: keyword, index } of source.slice(0, SEARCHED).matchAll(KEYWORD)) {
    if (tried++ === MOST_TRIED) break;
    const value = assignedAt(source, keyword, index + keyword.length)?.replace(/%\(prog\)s|%prog/g, fileName);
    const text = value && passagesIn(value.split("\n"), fileName, 1)[0]?.text;
    // What the program would fill in cannot be known.
    if (text && wordCount(text) > 1 && !/^[$%{]|%s\b|\{\w*\}/.test(text)) return candidatesFrom("assigned", text);
  }
  return [];
}
