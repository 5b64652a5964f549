// A description that the code assigns: to a variable, to a table's key, or to its argument parser.

import { isPlaceholder } from "./asides.ts";
import type { SourceFile } from "../source-file.ts";
import { type Candidate, candidatesFrom, type Origin } from "./candidate.ts";
import { elementIn } from "./elements.ts";
import { callAt, literalAt, valueOfNameAt } from "./literal.ts";
import { withoutMarkup } from "./markup.ts";
import { isNameOf, shareOfName } from "./names.ts";
import { passagesIn } from "./passages.ts";
import { wordCount } from "./wording.ts";

type Source = Pick<SourceFile, "source" | "fileName">;

const KEYWORD =
  /(?:desc(?:ription|r)?|summary|purpose|about|short|__doc|__comment|@moduledoc|@shortdoc|register|command\(help)_{0,2}\b["'\]]{0,2}[ \t]{0,40}(?::=|=>|<-|[=:(]|(?=["'])|(?<=register\s{0,40})(?=\s*["']))/gi;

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
const OF_A_SETTING = /(?:pref|setting|option|config|command|event)\w*[.:_]register/i;
const KEY = /(?:^\s*\w+\.|(?:^|[{,(])\s*["':[]{0,2})(?:desc|summary|about|short)\w*\W*$/i;

// These are tried on the lines around it.
const PARSER =
  /(?:ArgumentParser|OptionParser|\.Typer|cobra\.Command|#\[command|CommandConfiguration|@Command)\s*[({](?:[^()]|\([^()]*\))*$/;
const CHAINED =
  /\b(?:program|new Command\(\)|Command::new\([^()]*\))(?:\s*\.(?:name|version|author|usage)\([^()]*\))*\s*\.(?:description|about)\($/;
const OTHER_FACTS = /\b(?:authors?|version|licen[sc]e)["'\]]{0,2}[ \t]{0,40}[=:]/i;

const SQL_COMMENT =
  /\bcomment\s{1,9}on\s{1,9}(?:function|procedure|view|table|aggregate|type)\s{1,9}([\w."]{1,99})[^;']{0,500}?\sis\s{1,20}(?:E?'((?:[^']|''){1,3000})'|\$\w*\$([^$]{1,3000}))/gi;

const SEARCHED = 100_000;
const MOST_TRIED = 40;

/** A call that registers a plugin gives its name, author and description in some order. */
function registered(source: string, offset: number): string | undefined {
  const call = callAt(source, offset, 600);
  const strings = (call.match(/"[^"\n]*"|'[^'\n]*'/g) ?? []).map((each) => each.slice(1, -1));
  return call.split(",").length < 5 && strings.length < 5
    ? undefined
    : strings.find((each) => / \p{Ll}{2}/u.test(each) && wordCount(each) > 2 && !/[@<]/.test(each));
}

/**
 * A table with a name and a description could describe any option. It describes the script if the name is the file's.
 */
function namesFile(table: string, fileName: string): boolean {
  const name = /\bname["']? *[=:]>? *["'[]{1,2}([^"'\]\n]+)/i.exec(table)?.[1];
  return name !== undefined && (isNameOf(fileName, name) || isNameOf(fileName, name.split(".").at(-1) ?? ""));
}

function originAt({ source, fileName }: Source, keyword: string, end: number): Origin | undefined {
  const before = source.slice(Math.max(0, end - 400), end);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  if (line.length > 200 || /^\s*(?:#(?!define|\[)|\/\/|--|;)/.test(line)) return undefined;
  if (/^register/i.test(keyword)) return OF_A_SETTING.test(line) ? undefined : "assigned";
  if (OF_THE_SCRIPT.test(line)) return "stated";
  if (OUTERMOST.test(line) || /^command/i.test(keyword) || CHAINED.test(before)) return "assigned";
  if (!KEY.test(line)) return undefined;
  if (PARSER.test(before)) return "assigned";
  const table = before.slice(-250);
  return OTHER_FACTS.test(table + source.slice(end, end + 300)) || namesFile(table, fileName) ? "stated" : undefined;
}

function textOf(value: string, origin: Origin, fileName: string): string | undefined {
  const lines = value.replace(/%\(prog\)s|%prog/g, fileName).split("\n");
  // One line that is explicitly called the description is accepted however it is worded.
  const isPlain = origin === "stated" && lines.length === 1 && !isPlaceholder(value) && !/^https?:|\$\w/.test(value);
  const text = passagesIn(lines, fileName, 1)[0]?.text ?? (isPlain ? withoutMarkup(value.trim()) : "");
  // Reject text with placeholders such as `%s`, whose values only the running program knows.
  return wordCount(text) > 1 && !/^[$%{]|%s\b|\{\w*\}/.test(text) ? text : undefined;
}

/** SQL's `COMMENT ON` for the object that the file is named after, or for its only object if the names are similar. */
function commentedInSql({ source, fileName }: Source): Candidate[] {
  const found = [...source.slice(0, SEARCHED).matchAll(SQL_COMMENT)];
  const main =
    found.find(([, name = ""]) => isNameOf(fileName, name.split(".").at(-1) ?? "")) ??
    (found.length === 1 && shareOfName(fileName, found[0]?.[1] ?? "") > 0 ? found[0] : undefined);
  const value = (main?.[2] ?? main?.[3])?.replaceAll("''", "'");
  return candidatesFrom("stated", value && textOf(value, "stated", fileName));
}

/** As in `%macro feed / des="Feeds the hens";`. */
const SAS_OPTION = /%macro\s[^;]{0,2000}?\/[^;"']{0,60}?\bdes\s{0,3}=\s{0,3}["']([^"'\n]{1,300})/i;

export function assignedIn(file: Source): Candidate[] {
  const { source, fileName } = file;
  const option = /\.sas$/i.test(fileName) && SAS_OPTION.exec(source.slice(0, 5000))?.[1];
  if (option) return candidatesFrom("stated", textOf(option, "stated", fileName));
  let tried = 0;
  for (const { 0: keyword, index } of source.slice(0, SEARCHED).matchAll(KEYWORD)) {
    if (tried++ === MOST_TRIED) break;
    const end = index + keyword.length;
    const origin = originAt(file, keyword, end);
    const value =
      origin &&
      (/^register/i.test(keyword) ? registered(source, end) : (literalAt(source, end) ?? valueOfNameAt(source, end)));
    const text = value && textOf(value, origin, fileName);
    if (text) return [{ origin, text }];
  }
  return /\.\w*sql$/i.test(fileName)
    ? commentedInSql(file)
    : candidatesFrom(
        "stated",
        ...elementIn(source, "description").map(({ value }) => textOf(value, "stated", fileName)),
      );
}
