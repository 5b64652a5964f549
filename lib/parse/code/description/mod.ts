// Collects a source file's candidate descriptions. `model/facts/` chooses among them, since it sees the whole archive.

import { LIMITS } from "../../../core/limits.ts";
import { ruleMatching } from "../../../core/rule.ts";
import type { Opening } from "../code-format.ts";
import type { CommentBlock, CommentLine } from "../header/comments.ts";
import type { Field } from "../header/field.ts";
import type { Header } from "../header/mod.ts";
import { DIRECTIVES } from "../header/noise.ts";
import { isLicenseWording } from "../license/wording.ts";
import { assignedIn } from "./assigned.ts";
import { belowImports, commentsBelowImports } from "./below-imports.ts";
import type { SourceFile } from "../source-file.ts";
import { type Candidate, candidatesFrom, type Origin, ranked } from "./candidate.ts";
import { declaredIn, proseField, proseUnderUsage, fieldMatchingName } from "./fields.ts";
import { headerProse } from "./header.ts";
import { headingIn } from "./heading.ts";
import { mainDocumentation, mainFunctionIn } from "./main-function.ts";
import { describeOpening } from "./opening.ts";
import { shareOfName } from "./names.ts";
import { podIn } from "./pod.ts";
import { usageIn, usageText } from "./usage.ts";
import { speaksOfItself, tellsWhatItDoes } from "./wording.ts";

export type Described = {
  /** Best first. */
  candidates: Candidate[];
  heading: CommentLine | undefined;
  /** The header's fields, without one that turned out to be prose. */
  fields: Field[];
};

const DECLARED: Origin[] = ["field", "help", "stated", "assigned"];

function inTheCode(file: SourceFile): Candidate[] {
  const { comments: blocks, fileName } = file;
  const lines = file.lines.slice(0, LIMITS.headerLines);
  return [...belowImports(lines, blocks, fileName), ...usageIn(file), ...mainFunctionIn(lines, blocks, fileName)];
}

/** Whether the file has text in a place where descriptions are looked for, whatever that text says. */
export function hasProse(file: SourceFile): boolean {
  const { lines, comments, leading, pod, fileName } = file;
  const top = lines.slice(0, LIMITS.headerLines);
  const written = leading.map(({ lines }) =>
    lines.map(({ text }) => text.trim()).filter((text) => /\p{L}/u.test(text) && !text.includes("-*-")),
  );
  const notes = written.filter(
    (block) =>
      block.some((text) => ruleMatching(DIRECTIVES, text)) || (block.length > 0 && !block.some(isLicenseWording)),
  );
  const places = [
    notes,
    pod,
    commentsBelowImports(top, comments),
    mainDocumentation(top, comments, fileName),
    usageText(file),
  ];
  return places.some(({ length }) => length > 0);
}

function firstWrittenLine({ prose }: Header): number {
  return prose[0]?.block.lines.find(({ text }) => /\p{L}/u.test(text))?.line ?? 0;
}

export function describeFile(file: SourceFile, header: Header, opening?: Opening): Described {
  const { fileName } = file;
  if (opening) {
    const { candidates, heading } = describeOpening(opening);
    return { candidates, heading: heading === undefined ? undefined : { text: heading, line: 1 }, fields: [] };
  }
  const heading = headingIn(header, fileName);
  const blocks = header.prose.map(({ block }) => block);
  const declared = declaredIn(header.fields, blocks, fileName);
  const disguised = declared.length > 0 ? undefined : proseField(header.fields, fileName, firstWrittenLine(header));
  const assigned = assignedIn(file);
  // If the code has a description, an imperative comment such as "Add a setting" is more likely a to-do or a change
  // note.
  const isDoubtful = ({ origin, text }: Candidate): boolean =>
    assigned.length > 0 &&
    origin === "header" &&
    shareOfName(fileName, text) === 0 &&
    !speaksOfItself(text) &&
    !tellsWhatItDoes(text);
  const pod = podIn(file.pod, fileName);
  // POD at the top of a file is a comment too, and has been read.
  const isPod = ({ lines }: CommentBlock): boolean =>
    pod[0]?.origin === "help" && lines.some(({ text }) => text.startsWith("=head") || text.startsWith("1 NAME"));
  const unread = header.prose.filter(({ block }) => (block.leading || assigned.length === 0) && !isPod(block));
  const prose = headerProse(unread, file, heading?.line);
  const found = [
    ...declared,
    ...candidatesFrom("header", disguised?.text),
    ...pod,
    ...prose.map((each): Candidate => (isDoubtful(each) ? { ...each, origin: "opening" } : each)),
    ...assigned,
    ...proseUnderUsage(header.fields, fileName),
    ...fieldMatchingName(header.fields, fileName),
  ];
  // The code is searched only if the header gave nothing that would rank higher.
  const strong = found.filter(({ origin }) => origin !== "remark" && origin !== "name");
  // Prose that has nothing of the file's name may turn out to be boilerplate, such as "See the help below".
  const isSettled = strong.some(({ origin, text }) => DECLARED.includes(origin) || shareOfName(fileName, text) > 0);
  const all = ranked([...found, ...(strong.length === 0 ? inTheCode(file) : isSettled ? [] : usageIn(file))]);
  return {
    candidates: all.filter(({ text }, at) => all.findIndex((other) => other.text === text) === at),
    heading,
    fields: header.fields.filter((field) => field !== disguised?.field),
  };
}
