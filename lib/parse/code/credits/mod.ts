// The authors and versions that a file states outside its header's fields. The model reads the fields themselves, since
// only it knows the collection's own keys.

import type { Finding } from "../../../core/fact.ts";
import { type CommentLine, firstLineOf, lastLineOf } from "../header/comments.ts";
import { fieldsMeaning } from "../header/field.ts";
import type { Header } from "../header/mod.ts";
import { isCopyrightLine } from "../license/wording.ts";
import type { SourceFile } from "../source-file.ts";
import { bare, bylinesIn } from "./bylines.ts";
import { authorsInHelp, versionsInHelp } from "./help.ts";
import { labelledIn } from "./labelled.ts";
import { namesIn, someNamesIn } from "./people.ts";
import { inPod } from "./pod.ts";
import { type PossibleAuthor, possibleAuthorsIn, signedBy } from "./unlabelled.ts";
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

/** Below this line, a credit in a comment is probably for a borrowed function. */
const NEAR_THE_TOP = 60;
const MOST_LINES = 400;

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
    authors: assigned(source, "author", someNamesIn),
    versions: assigned(source, "version", versionIn),
  };
}

export function creditsOf(file: SourceFile, header: Header): Credits {
  const { source, fileName } = file;
  const comments = commentLines(file, header.prose.at(-1)?.block.lines[0]?.line);
  const prose = comments.map(bare).filter(({ text }) => text !== "");
  const [variables, registered, pod] = [assignedCredits(source), inRegistration(source), inPod(file.pod)];
  const authors = [
    ...variables.authors,
    ...registered.authors,
    ...labelledIn(comments, "author", someNamesIn).slice(0, 1),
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
  const notices = prose.filter(({ text }) => isCopyrightLine(text));
  const [fork, original] = file.leading.filter((block) =>
    notices.some(({ line }) => line >= firstLineOf(block) && line <= lastLineOf(block)),
  );
  const isCredited = authors.length > 0 || fieldsMeaning(header.fields, "author").length > 0;
  const possibleAuthors = isCredited ? [] : possibleAuthorsIn(prose, file);
  return {
    authors: [...authors, ...signedBy(possibleAuthors), ...(isCredited ? [] : authorsInHelp(file))],
    versions: isVersioned ? versions : versionsInHelp(file),
    possibleAuthors,
    ...(original && fork && { forkEnd: lastLineOf(fork) }),
  };
}
