// The authors and the version in the help that a script prints.

import type { Finding } from "../../../core/fact.ts";
import { usageText } from "../description/usage.ts";
import type { CommentLine } from "../header/comments.ts";
import type { SourceFile } from "../source-file.ts";
import { bare, bylinesIn } from "./bylines.ts";
import { labelledIn } from "./labelled.ts";
import { someNamesIn } from "./people.ts";
import { versionIn, versionsInProse } from "./versions.ts";

function inHelp<Value>(found: Finding<Value>[]): Finding<Value>[] {
  return found.slice(0, 1).map((each) => ({ ...each, rule: "the usage text" }));
}

/** The help that a script prints, without its list of options, which may have an `--author` or a `--version`. */
function helpLines(file: SourceFile): CommentLine[] {
  return usageText(file).filter(({ text }) => !/(?<!\S)--?\w|^\s*by (?:\S+ ){4}/.test(text));
}

export function authorsInHelp(file: SourceFile): Finding<string[]>[] {
  const lines = helpLines(file);
  const labelled = lines.filter(({ text }) => /^\W*\p{Lu}/u.test(text));
  return inHelp([...labelledIn(labelled, "author", someNamesIn), ...bylinesIn(lines.map(bare))]);
}

export function versionsInHelp(file: SourceFile): Finding<string>[] {
  const lines = helpLines(file);
  const labelled = lines.filter(({ text }) => /^\W*\p{Lu}/u.test(text));
  return inHelp([...labelledIn(labelled, "version", versionIn), ...versionsInProse(lines.map(bare), file.fileName)]);
}
