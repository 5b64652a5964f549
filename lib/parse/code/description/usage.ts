// The sentence in a usage text that says what the script is for.

import { memoize } from "../../../core/collections.ts";
import { escapeRegExp, lineAt } from "../../../core/text.ts";
import type { CommentLine } from "../header/comments.ts";
import type { SourceFile } from "../source-file.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { literalAt } from "./literal.ts";
import { withoutMarkup } from "./markup.ts";
import { isNameOf, shareOfName } from "./names.ts";
import { type Passage, passagesIn } from "./passages.ts";
import { isForeign, readsAsDescription, speaksOfItself, wordCount } from "./wording.ts";

const START =
  /^(?:[ \t]{0,8}(?:(?:function|sub|def|func|fn|void|const|my|readonly|local) {1,4}|(?=\S+ {0,4}[={])))?(?!HelpMessage)[$_]{0,2}(?:(?:print|show|display)_?)?(?:usage|help|uso|ajuda|ayuda|aide|hilfe)(?:_?(?:text|message|msg|string|(?:and_?)?(?:exit|die)))?(?: {0,4}(=)|[ (){:]{0,8}(?:#.{0,40})?$)/im;
// If there is no usage function, the text follows a `:usage` label or the test for `--help`.
const ASKED = /^:(?:usage|help)\b.{0,80}|(?:--?help|\/\?)["' )|].{0,80}/im;
const PRINTED =
  /^\s*(?:>&2 )?(?:echo|printf?|println!?|(?:\$?std\w+\.)?puts|say|fprintf|sys\.std\w+\.write|WScript\.Echo|Write-(?:Host|Output)|console\.\w+|fmt\.\w+)\b[^"'<]{0,24}/i;
const OWN_NAME =
  /\$\(basename [^()]*\)|`basename [^`]*`|\$\{0[^{}]*\}|\$0|\$\{?(?:PROG|SCRIPT|APP)\w*\}?|%\(prog\)s|%prog|%~n?x?0/gi;

const FIRST_LINES = 40;
const MOST_PRINTED = 8;
const SCRIPT = /s[ck]r[iy]pt|program|скрипт|脚本/i;

/** The strings of a line such as `say 'feed '_version' - Feeds hens'`, without the variable between them. */
function joinedLiterals(line: string): string | undefined {
  const [, , before, after] =
    /^[^"']*(["'])([^"']*)\1[ .+,&]{0,3}\$?\w+[ .+,&]{0,3}\1( - [^"']*)\1/.exec(line.slice(0, 300)) ?? [];
  return after === undefined ? undefined : `${before?.trimEnd()}${after}`;
}

/** What the lines of a function print. */
function printedBy(body: string, mostLines = 60): string[] {
  const here = /<<[<~-]? ?["']?\w/.exec(body.slice(0, 200));
  if (here) return literalAt(body, here.index)?.split("\n") ?? [];
  const printed: string[] = [];
  let offset = 0;
  for (const line of body.split("\n", mostLines)) {
    if (/^(?:\}|end\b)/.test(line)) break;
    const call = PRINTED.exec(line)?.[0];
    const unquoted = /^\s*@?(?:echo|prompt)(?:[ .(](?!-[en]+ )([^"'].{0,500})?)?$/i.exec(line);
    if (unquoted) printed.push(unquoted[1] ?? "");
    else if (call !== undefined)
      printed.push(
        ...(joinedLiterals(line) ?? literalAt(body, offset + call.length) ?? "").replace(/\n$/, "").split("\n"),
      );
    else if (printed.length > 0 && /^\s*(?:exit|;;|fi\b)/.test(line)) printed.push("");
    offset += line.length + 1;
  }
  return printed;
}

/** The lines of the help that a script prints, each with the line at which that help starts. */
export const usageText = memoize(({ source }: SourceFile): CommentLine[] => {
  const start = START.exec(source.slice(0, 100_000));
  const found = start ?? ASKED.exec(source.slice(0, 5000));
  if (!found) return [];
  const end = found.index + found[0].length;
  const body = source.slice(end, end + 3000);
  const texts = start?.[1]
    ? (literalAt(source, end)?.split("\n") ?? [])
    : printedBy(start ? body : body.split("\n", 7).join("\n"));
  const line = lineAt(source, found.index);
  return texts.map((text) => ({ text, line }));
}, new WeakMap());

/** A line that prints the script's name, a dash and what it does. */
function afterOwnName(source: string, fileName: string): string | undefined {
  const start = source.slice(0, 20_000);
  if (!/ -{1,2} [^\s\d$(]/.test(start)) return undefined;
  // A new pattern for each file would be slow to compile, and few files quote their own name.
  const isQuoted = [...`"'`].some((quote) => start.toLowerCase().includes(quote + fileName.toLowerCase()));
  const name = `${OWN_NAME.source}|ScriptName|argv\\[0\\]${isQuoted ? `|["']${escapeRegExp(fileName)}` : ""}`;
  const text = new RegExp(`(?:${name})["' +.,&]{0,6} -{1,2} (\\p{L}[^"\\n$%{]{8,200}?)(?:\\\\n)*(?:"|$)`, "imu").exec(
    start,
  )?.[1];
  return text && readsAsDescription(text) ? text : undefined;
}

/** What a script prints first, if that introduces it. */
function introduction({ lines, fileName }: SourceFile): string | undefined {
  const start = lines.slice(0, FIRST_LINES).join("\n");
  const printed = printedBy(start, FIRST_LINES).slice(0, MOST_PRINTED).map(withoutMarkup);
  const namesTask = (text: string): boolean =>
    readsAsDescription(text) &&
    shareOfName(fileName, text) >= 0.7 &&
    !/^(?:select|enter|choose|do) |[?:]$|\b(?:failed|done|complete\w*)\b/i.test(text);
  const isIntroduction = ({ text, announced }: Passage, at: number): boolean =>
    (announced || (speaksOfItself(text) && SCRIPT.test(text)) || (at === 0 && namesTask(text))) &&
    wordCount(text) > 2 &&
    !/\$[\w{(]|%\w+%|\broot\b|\bsudo\b|admin/i.test(text);
  const mayIntroduce = printed.some((line) => SCRIPT.test(line) || shareOfName(fileName, line) >= 0.7);
  return passagesIn(mayIntroduce ? printed : [], fileName).find(isIntroduction)?.text;
}

export function usageIn(file: SourceFile): Candidate[] {
  const { source, fileName } = file;
  const lines = usageText(file).map(({ text }) =>
    text
      .slice(0, 500)
      .replace(OWN_NAME, () => fileName)
      .replace(/^\s*usage:.*/i, "")
      .replace(/^\s*(?:description|purpose):\s*(?=\S)/i, "")
      // The list of options ends the prose, with or without a label.
      .replace(/^\s*--?\w.*/, "Options:"),
  );
  // Wording in another language cannot be judged, but the line below the script's bare name says what it does.
  const [first = "", second = ""] = lines.map((line) => line.trim()).filter(Boolean);
  const isBelowName = (text: string): boolean =>
    isForeign(text) && second !== "" && text.startsWith(second) && isNameOf(fileName, first);
  const passage = passagesIn(lines, fileName).find(
    ({ text, announced }) =>
      wordCount(text) > (announced ? 1 : 2) &&
      !/\$[\w{(]|%\w+%|[[<]\w| [|:] /.test(text) &&
      (announced ||
        isBelowName(text) ||
        readsAsDescription(text) ||
        (shareOfName(fileName, text) >= 0.5 && !text.startsWith(fileName))),
  );
  return candidatesFrom("usage", passage?.text ?? afterOwnName(source, fileName) ?? introduction(file));
}
