// The authors and versions that a file states outside its header's fields. The model reads the fields themselves, since
// only it knows the collection's own keys.

import type { Finding } from "../../../core/fact.ts";
import { ruleMatching } from "../../../core/rule.ts";
import { usageText } from "../description/usage.ts";
import type { SourceFile } from "../source-file.ts";
import { type CommentLine, lastLineOf } from "../header/comments.ts";
import { fieldsMeaning } from "../header/field.ts";
import type { Header } from "../header/mod.ts";
import { isCopyrightLine } from "../license/wording.ts";
import { plainPod, type PodSection, podSection } from "../pod.ts";
import { bylinesIn, OTHER_CREDITS } from "./bylines.ts";
import { labelledIn } from "./labelled.ts";
import { namesIn, namesInProse } from "./people.ts";
import { isFullName, type Signature, signatureOf } from "./signatures.ts";
import { assigned, registeredCredits } from "./variables.ts";
import { latest, versionIn, versionsInProse } from "./versions.ts";

/** Each list is best first. */
export type Credits = {
  authors: Finding<string[]>[];
  versions: Finding<string>[];
  /** Names with no label in the header. Only the whole collection shows which of them are authors. */
  possibleAuthors?: PossibleAuthor[];
  /** Where the first header ends, if a second one with its own copyright follows. */
  forkEnd?: number;
};

export type PossibleAuthor = Omit<Signature, "names"> & { value: string; line: number };

/** Below this line, a credit in a comment is probably for a borrowed function. */
const NEAR_THE_TOP = 60;
const MOST_LINES = 400;
const SIGNED_LINES = 30;

function bare({ text, line }: CommentLine): CommentLine {
  const start = text.slice(0, 300).replace(/^[^\p{L}\p{N}(©@$<[【]+/u, "");
  return { text: start.trimEnd().replace(/(?<!\s)\s+[-*#|;=%/]+$/, ""), line };
}

function commentLines({ lines, comments }: SourceFile, headerLine: number | undefined): CommentLine[] {
  return comments
    .filter(({ leading, lines: [first] }) => {
      const start = first?.line ?? 0;
      return (
        leading || start === headerLine || (start <= NEAR_THE_TOP && !/^(?:\t\t| {5})/.test(lines[start - 1] ?? ""))
      );
    })
    .flatMap((block) => block.lines)
    .filter(({ line }) => line <= MOST_LINES);
}

function unlessEmpty(names: string[]): string[] | undefined {
  return names.length > 0 ? names : undefined;
}

/** The names in an AUTHORS section, one to a line, up to where it starts thanking others. */
function namesInSection(lines: CommentLine[]): string[] {
  const texts = lines.map((each) => bare({ ...each, text: plainPod(each.text.replace(/^=(?:item|over|back)\b/, "")) }));
  const end = texts.findIndex(
    ({ text }) => /^(?:with |many )?(?:thanks|help|contribut)|:$/i.test(text) && !/^(?:orig|written|auth)/i.test(text),
  );
  const listed = (end === -1 ? texts : texts.slice(0, end)).filter(({ text }) => text !== "").slice(0, 8);
  return [
    ...new Set(
      listed.flatMap((each, at) => {
        const mayBeWrapped = at > 0 && listed[at - 1]?.line === each.line - 1 && !each.text.includes("@");
        const names = mayBeWrapped ? [] : namesInProse(each.text);
        const isSure = at === 0 || each.text.includes("@");
        return bylinesIn([each])[0]?.value ?? names.filter((name) => isSure || name.includes(" "));
      }),
    ),
  ];
}

function inPod(sections: PodSection[]): Credits {
  if (sections.length === 0) return { authors: [], versions: [] };
  const [authors, copyright, version] = [/^authors?\b/i, /^(?:copyright|licen[sc]e)/i, /^version$/i].map((title) =>
    podSection(sections, title),
  );
  const names = namesInSection(authors?.lines ?? []);
  const written = version?.lines.map(({ text }) => text).join("\n") ?? "";
  const number = versionIn(written) ?? versionIn(written.replace(/^.*\bversion /im, ""));
  return {
    authors: [
      ...(authors && names.length > 0
        ? [{ value: names, line: authors.line, rule: "the POD section on authors" }]
        : []),
      ...bylinesIn(
        (copyright ? [copyright] : names.length > 0 ? [] : sections.slice(0, 5)).flatMap(({ lines }) =>
          lines
            .slice(0, 20)
            .filter(({ text }) => text !== "")
            .map(bare),
        ),
      ),
    ],
    versions: version && number ? [{ value: number, line: version.line, rule: "the POD section on the version" }] : [],
  };
}

function inRegistration(source: string): Credits {
  const { author = "", version = "", line = 0 } = registeredCredits(source) ?? {};
  const rule = "a call that registers the script";
  const [names, number] = [namesIn(author), versionIn(version)];
  return {
    authors: names.length > 0 ? [{ value: names, line, rule }] : [],
    versions: number ? [{ value: number, line, rule }] : [],
  };
}

/** For a script's variables, and for the keys of a manifest such as package.json. */
export function assignedCredits(source: string): Credits {
  return {
    authors: assigned(source, "author", (value) => unlessEmpty(namesIn(value))),
    versions: assigned(source, "version", versionIn),
  };
}

function possibleAuthorsIn(lines: CommentLine[], { fileName, leading }: SourceFile): PossibleAuthor[] {
  const end = leading.map(lastLineOf).at(-1) ?? 0;
  const top = lines.slice(0, SIGNED_LINES);
  const signatures = top.map(({ text }) => signatureOf(text, fileName));
  const isOnlyMark = (at: number, line: number): boolean =>
    top[at]?.line === line &&
    signatures[at]?.isMarked === true &&
    signatures[at].isWhole &&
    signatures[at].names.length === 0;
  return top.flatMap(({ text, line }, at) => {
    const signature = signatures[at];
    if (!signature?.names[0] || ruleMatching(OTHER_CREDITS, text)) return [];
    const { names, isWhole } = signature;
    // The date or the address may stand on the line below. The first line may be a title then.
    const isAboveMark = isWhole && isOnlyMark(at + 1, line + 1);
    const isMarked = signature.isMarked || isAboveMark;
    const isSure =
      signature.isSure || (isAboveMark && isFullName(text) && (at > 0 || top[1]?.text.includes("@") === true));
    // Among the code, a few capitalised words are more often a section's heading.
    return names.map((value) => ({ value, line, isMarked, isSure, isWhole: isWhole && (isMarked || line <= end) }));
  });
}

function signedBy(possible: PossibleAuthor[]): Finding<string[]>[] {
  const first = possible.find(({ isSure }) => isSure);
  return first ? [{ value: [first.value], line: first.line, rule: "a name with a date or an address" }] : [];
}

function inHelp<Value>(found: Finding<Value>[]): Finding<Value>[] {
  return found.slice(0, 1).map((each) => ({ ...each, rule: "the usage text" }));
}

/** The help that a script prints, without its list of options, which may have an `--author` or a `--version`. */
function helpLines(file: SourceFile): CommentLine[] {
  return usageText(file).filter(({ text }) => !/(?<!\S)--?\w|^\s*by (?:\S+ ){4}/.test(text));
}

function authorsInHelp(file: SourceFile): Finding<string[]>[] {
  const lines = helpLines(file);
  const labelled = lines.filter(({ text }) => /^\W*\p{Lu}/u.test(text));
  return inHelp([
    ...labelledIn(labelled, "author", (value) => unlessEmpty(namesIn(value))),
    ...bylinesIn(lines.map(bare)),
  ]);
}

function versionsInHelp(file: SourceFile): Finding<string>[] {
  const lines = helpLines(file);
  const labelled = lines.filter(({ text }) => /^\W*\p{Lu}/u.test(text));
  return inHelp([...labelledIn(labelled, "version", versionIn), ...versionsInProse(lines.map(bare), file.fileName)]);
}

export function creditsOf(file: SourceFile, header: Header): Credits {
  const { source, fileName } = file;
  const comments = commentLines(file, header.prose.at(-1)?.block.lines[0]?.line);
  const prose = comments.map(bare).filter(({ text }) => text !== "");
  const [variables, registered, pod] = [assignedCredits(source), inRegistration(source), inPod(file.pod)];
  const authors = [
    ...variables.authors,
    ...registered.authors,
    ...labelledIn(comments, "author", (value) => unlessEmpty(namesIn(value))).slice(0, 1),
    ...pod.authors,
    ...bylinesIn(prose),
  ];
  const versions = [
    ...variables.versions,
    ...registered.versions,
    ...latest(labelledIn(comments, "version", versionIn)),
    ...pod.versions,
    ...versionsInProse(prose, fileName),
  ];
  const isVersioned = versions.length > 0 || fieldsMeaning(header.fields, "version").length > 0;
  const [fork, original] = file.leading.filter(({ lines }) => lines.some((each) => isCopyrightLine(bare(each).text)));
  const isCredited = authors.length > 0 || fieldsMeaning(header.fields, "author").length > 0;
  const possibleAuthors = isCredited ? [] : possibleAuthorsIn(prose, file);
  return {
    authors: [...authors, ...signedBy(possibleAuthors), ...(isCredited ? [] : authorsInHelp(file))],
    versions: isVersioned ? versions : versionsInHelp(file),
    possibleAuthors,
    ...(original && fork && { forkEnd: lastLineOf(fork) }),
  };
}
