// Finds the places where a source file may state its licence: its header, its POD, a variable, or any other passage.

import type { Rule } from "../../../core/rule.ts";
import { type CommentLine, lastLineOf } from "../header/comments.ts";
import { plainPod, type PodSection } from "../pod.ts";
import type { SourceFile } from "../source-file.ts";
import { LICENSE_WORD } from "./grants.ts";

export type Place = {
  /** For `codeshelf explain`, such as "the header". */
  name: string;
  /** Without comment marks. */
  lines: CommentLine[];
  /** Set for a passage among the code, which may belong to borrowed code or be text that the script writes. */
  isAmongCode?: true;
  /** Set for such a passage far from both ends of the file, where pasted libraries have their headers. */
  isDeep?: boolean;
};

export const VARIABLE = "a variable";

/** A text without any of these says nothing about a licence. */
export const CUE =
  /li[cs]en[sczç]|lizenz|lisans|лиценз|ліценз|许可|协议|授權|ライセンス|라이[선센]스|gpl|wtfpl|public.domain|dom[ií]nio|domaine public|gemeinfrei|достояние|公有领域|パブリックドメイン|creative ?commons|\bcc(?:0|.by)\b|permission (?:is|to)|redistribut|warrant(?:y|ies)|(?:released|distributed|published|available) under|same terms|beer-?ware|(?:above|this) copyright|liab(?:le|ility)|free software|altered source|misrepresented|["'](?:mit|bsd|isc)["']/gi;

/** A longer line is minified code or data. */
const LONGEST_LINE = 3000;
/** The most consecutive lines without a cue inside one passage. The middle of a licence's text has such gaps. */
const LONGEST_GAP = 14;
const MARGIN = 4;
const MOST_CUES = 1000;
const MOST_PASSAGES = 12;
const TOP_LINES = 100;
const LAST_LINES = 40;

const POD_TITLE = /licen[sc]|copyright|legal|^authors?\b/i;
const COMMENT_MARK = /^\s*(?:@?rem\b|dnl\b|\(\*|<#|[#;*/!%|]+|-{2,}(?:\[=*\[)?|::|'(?![^']*')|"""|''')/i;

function header({ leading }: SourceFile): Place {
  const lines = leading.flatMap((block) => [...block.lines, { text: "", line: lastLineOf(block) }]);
  return { name: "the header", lines };
}

function inPod(sections: PodSection[]): Place[] {
  return sections
    .filter(({ title }) => POD_TITLE.test(title))
    .map(({ title, line, lines }) => ({
      name: `the POD section ${title}`,
      lines: [
        { text: /licen[sc]/i.test(title) ? "License:" : "", line },
        ...lines.map(({ text, line }) => ({ text: plainPod(text), line })),
      ],
    }));
}

/** Each ends before the quote that opens the value. A variable's name has its `prefix` captured. */
export const VARIABLES: Rule[] = [
  {
    name: "a variable or a key",
    pattern: new RegExp(
      `(?:^|[\\s{(,])["']?(?<prefix>[$@\\w.]{0,30}?)(?:${LICENSE_WORD})(?:__)?["']?\\s{0,30}(?:=>?|:=?|\\(|<-)\\s{0,30}(?=["']|qq?[{(])`,
      "i",
    ),
    examples: ["__license__ = 'MIT'", "  license => 'GPL',", 'MODULE_LICENSE("GPL");', '{ "licence": "ISC" }'],
    counterexamples: ["license = read()", "if license == 'MIT':"],
  },
  {
    name: "an argument of the call that registers a plug-in",
    pattern:
      /(?:^|[(,])\s{0,40}(?=["'](?:(?:MIT|BSD|ISC)["']|[^"']{0,80}(?:(?:licen[sc]ed|released) under|\b[AL]?GPL|WTFPL|public domain)))/i,
    examples: ['chat.register("tide", "Ada", VERSION, "GPL3")', "  'Licensed under WTFPL',", '  "MIT",'],
    counterexamples: ['register("tide", "Shows the MIT shuttle")'],
  },
];

const OWN_PREFIX = /^[$@]?(?:__|(?:script|plugin|module|addon)_?)$/i;
const OWN_AUTHOR = /(?:auth?ors?(?:__)?["']?\s{0,30}(?:=>?|:=?)|description["']?\s{0,30}=>)\s{0,30}["'[q]/i;
const REGISTRATION = /\bregister\s?\(/;
const STRING = /^("""|'''|["'])((?:\\.|[^\\])*?)\1(\s*[.+]{1,2}\s*(?=["'])|\s+(?=["']))?/s;
const LONGEST_VALUE = 6000;

/** The text of the string that `code` starts with, and of those that are joined to it. */
function stringAt(code: string): string {
  const perlQuoted = /^qq?[{(]([^})]*)/.exec(code)?.[1];
  if (perlQuoted !== undefined) return perlQuoted;
  const [whole = "", , text = "", joint] = STRING.exec(code) ?? [];
  return joint === undefined ? text : text + joint.replace(/[^\n]/g, "") + stringAt(code.slice(whole.length));
}

/** A plain `license = "MIT"` may be data that the script works with, unless an author is stated near it. */
function isOwn(prefix: string | undefined, lines: string[], at: number): boolean {
  const near = (after: number): string =>
    lines
      .slice(Math.max(0, at - 20), at + after)
      .filter((line) => line.length < LONGEST_LINE)
      .join("\n");
  return prefix === undefined ? REGISTRATION.test(near(1)) : OWN_PREFIX.test(prefix) || OWN_AUTHOR.test(near(20));
}

function variableAt(lines: string[], at: number): Place | undefined {
  const match = VARIABLES.map(({ pattern }) => pattern.exec(lines[at] ?? "")).find(Boolean);
  if (!match || !isOwn(match.groups?.["prefix"], lines, at)) return undefined;
  const start = match.index + match[0].length;
  const value = stringAt(
    lines
      .slice(at, at + 100)
      .join("\n")
      .slice(start, start + LONGEST_VALUE),
  );
  const texts = `License: ${value}`.split("\n");
  return { name: VARIABLE, lines: texts.map((text, below) => ({ text, line: at + below + 1 })) };
}

/** Runs of lines with cues, with a few lines around them. `cues` count from 0. */
function passagesAround(cues: number[], lines: string[], taken: Set<number>): Place[] {
  const runs: [from: number, to: number][] = [];
  for (const at of cues) {
    const run = runs.at(-1);
    if (run && at - run[1] <= LONGEST_GAP) run[1] = at;
    else runs.push([at, at]);
  }
  return runs.slice(0, MOST_PASSAGES).map(([from, to]) => {
    const first = Math.max(0, from - MARGIN);
    const passage = lines.slice(first, to + MARGIN + 1).map((text, below) => ({
      text: taken.has(first + below) || text.length > LONGEST_LINE ? "" : text.replace(COMMENT_MARK, ""),
      line: first + below + 1,
    }));
    const isDeep = from > TOP_LINES && lines.length - to > LAST_LINES;
    return { name: "a passage below the header", lines: passage, isAmongCode: true, isDeep };
  });
}

/** The indexes of the lines that hold a cue, from 0. */
function linesWithCues(source: string): number[] {
  const found = new Set<number>();
  let [line, end] = [0, source.indexOf("\n")];
  for (const { index } of source.matchAll(CUE)) {
    for (; end !== -1 && end < index; line++) end = source.indexOf("\n", end + 1);
    if (found.add(line).size >= MOST_CUES) break;
  }
  return [...found];
}

/** The header comes first. */
export function placesIn(file: SourceFile): Place[] {
  const { source, lines } = file;
  const top = header(file);
  const cues = linesWithCues(source);
  if (cues.length === 0) return [top];
  const pod = inPod(file.pod);
  const indexesOf = (places: Place[]): number[] => places.flatMap(({ lines }) => lines.map(({ line }) => line - 1));
  // POD that opens the file is also its header.
  const inSections = new Set(indexesOf(pod));
  top.lines = top.lines.filter(({ line }) => !inSections.has(line - 1));

  const taken = new Set(indexesOf([top, ...pod]));
  const isFree = (at: number): boolean => !taken.has(at) && (lines[at] ?? "").length <= LONGEST_LINE;
  const variables = cues.filter(isFree).flatMap((at) => variableAt(lines, at) ?? []);
  for (const at of indexesOf(variables)) taken.add(at);
  return [top, ...pod, ...variables, ...passagesAround(cues.filter(isFree), lines, taken)];
}
