// The usage text that a shell script prints.

import { hereDocumentMark } from "../code-lines.ts";
import { type Call, oneLine, type Parameter } from "./parameter.ts";

const LONGEST = 200;
const ECHO = /^(?:>&2 )?(?:echo\w*|printf)(?: -\w+)?(?: 1?>&2)?(?: (["'])(.*)\1)?(?: ?1?>&2)?;?$/;
const OPENS_TEXT = /^(?:(?:>&2 )?(?:echo|printf)(?: -\w+)? |(?:local |readonly )?\w+=)(["'])(?:(?!\1).)*$/;
const OWN_NAME = /\$\(basename (?:-- )?"?\$\{?0\}?"?\)|`basename "?\$0"?`|\$\{0(?:##\*\/)?\}|\$0\b/g;
const VARIABLE = /\$[\w{(]|`|\\(?:033|e)|%s/;
const COLOUR =
  /\\(?:033|e|x1b)\[[\d;]*m|\$\(tput [\w ]+\)|\$\{(?:\w+_)?(?:BOLD|DIM|UNDERLINE|RED|GREEN|YELLOW|BLUE|MAGENTA|PURPLE|CYAN|WHITE|NC|RESET|NORMAL)\}/gi;

/** Below `Usage:`, a heading, a sentence, or an argument with its help. */
const NOT_A_FORM = /:$|^\s+(?:[A-Z][a-z]+(?: [a-z]+){2}|<[^<>]+>(?: {2}|\t))/;

/** An option's value: `FILE` or `<file>`. Any other word counts only before a gap, another spelling or the line's end. */
const VALUE = String.raw`[ =]?\[?=?(?:<[^<>]+>|\{[^{}]+\}|[A-Z][A-Z_\d]+(?![\w-]))(?:(?!/-)[^\s,|])*|[ =](?:\[[^\]]+\]|[\w"'][^\s,]*)(?= {2}|\t|$|(?:,| \|) -)|=(?:(?![/|]-)[^\s,])+|(?: [a-z][\w-]*){1,4}(?= +[-:] )`;
const SPELLING = String.raw`--?[\w?][\w-]*(?![\w-])(?:${VALUE})?`;
/** `-o FILE, --out=FILE  Where to write`, or `<file>  What to read`. */
const OPTION = new RegExp(
  String.raw`^(${SPELLING}(?:(?:,\s*|\s+|\s*[|/]\s*| or )${SPELLING}){0,4}|<[^<>]+>(?= {2}|\t))(?:$|:?\s+(?:[-:#–] )?(.*))`,
);

/** The texts that the script prints: here-documents, runs of `echo`, and strings of several lines. */
function printedTexts(source: string): string[][] {
  const texts: string[][] = [];
  let open: { lines: string[]; end: RegExp | string } | undefined;
  let run: string[] | undefined;
  for (const written of source.split("\n")) {
    const line = written.length > 500 ? "$long" : written.replace(OWN_NAME, "$0").replace(COLOUR, "");
    const text = line.trim();
    if (open) {
      const end = typeof open.end === "string" ? (text === open.end ? 0 : -1) : line.search(open.end);
      open.lines.push(end === -1 ? line : line.slice(0, end));
      if (end !== -1) open = undefined;
      continue;
    }
    const echo = ECHO.exec(text);
    if (echo) {
      if (!run) texts.push((run = []));
      run.push(...(echo[2] ?? "").replace(/\\n$/, "").replaceAll("\\t", "\t").replaceAll('\\"', '"').split("\\n"));
      continue;
    }
    run = undefined;
    const quote = OPENS_TEXT.exec(text)?.[1];
    const end = text.startsWith("#") ? undefined : quote ? new RegExp(`(?<!\\\\)${quote}`) : hereDocumentMark(text);
    if (!end) continue;
    open = { end, lines: quote ? [text.slice(text.indexOf(quote) + 1).replace(/^\\$/, "")] : [] };
    texts.push(open.lines);
  }
  return texts;
}

/** Help without a remark that holds a variable, such as `(default: $PORT)`. Undefined if one is left. */
function plainHelp(help: string): string | undefined {
  const plain = oneLine(help.replace(/\([^()$]*\$[^()]*\)|\[[^[\]$]*\$[^[\]]*\]|(?<=\.) +defaults?\b.*\$.*/gi, ""));
  return VARIABLE.test(plain) ? undefined : plain.replace(/ \.$/, ".");
}

/** Reads lines such as `-o, --out FILE Where to write`. A more deeply indented line continues the one before. */
function optionsIn(lines: string[]): Parameter[] {
  const found: { name: string; help: string; indent: number }[] = [];
  let last: (typeof found)[number] | undefined;
  let isExample = false;
  for (const line of lines) {
    if (/^\s*\w[\w ]*:\s*$/.test(line)) isExample = /example/i.test(line);
    if (isExample) continue;
    const indent = line.replaceAll("\t", "        ").search(/\S/);
    const [, name, help = ""] = OPTION.exec(line.trim().replace(/\s+(<[^<>]+>)(?=\s)/, " $1")) ?? [];
    if (last && indent > last.indent + (name ? 8 : 0)) last.help += ` ${line}`;
    else if (name) found.push((last = { name, help, indent }));
    else last = undefined;
  }
  return found.map(({ name, help }) => ({
    name: oneLine(name),
    help: plainHelp(help.slice(0, 2000)),
  }));
}

export function shellCall(source: string, fileName: string): Call {
  const isUsage = (line: string): boolean => /^\s*usage(?::|$)/i.test(line);
  const texts = /usage/i.test(source) ? printedTexts(source).filter((lines) => lines.some(isUsage)) : [];
  // Several different usage texts belong to subcommands or functions, so none is taken.
  const [text, rival] = new Set(
    texts.map((lines) => lines.slice(lines.findIndex(isUsage), LONGEST).join("\n").trimEnd()),
  );
  if (text === undefined || rival !== undefined) return { parameters: [] };
  const [first = "", ...rest] = text.replace(/\$0\b/g, () => fileName).split("\n");
  const end = rest.findIndex((line) => !/^\s+[^\s-]/.test(line) || NOT_A_FORM.test(line));
  const more = rest.slice(0, end === -1 ? undefined : end);
  const forms = [first.replace(/^\s*usage:?/i, ""), ...more]
    .map((form) =>
      form
        .trim()
        .replace(/^or: |^"(?=[^"]*"$)|(?<=^"[^"]*)"$/g, "")
        .replace(/^\$\{?\w+\}?(?= |$)/, () => fileName),
    )
    .filter(Boolean);
  const usage = forms.join("\n");
  const command = /^[\w:-]*\w/.exec(usage)?.[0];
  const isOfFunction =
    command &&
    !fileName.startsWith(command) &&
    new RegExp(`^(?:function ${command}\\b|${command} ?\\(\\))`, "m").test(source);
  if (isOfFunction) return { parameters: [] };
  return {
    usage: usage === "" || VARIABLE.test(usage) ? undefined : usage,
    parameters: optionsIn(rest.slice(more.length)),
  };
}
