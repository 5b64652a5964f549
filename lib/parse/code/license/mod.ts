// A file's licence, from all that it says about one. In any doubt the answer is unknown.

import { distinct } from "../../../core/collections.ts";
import { ruleMatching } from "../../../core/rule.ts";
import type { SourceFile } from "../source-file.ts";
import { combined } from "./combine.ts";
import { OTHER_WORKS, THIS_WORK } from "./grants.ts";
import { holdersIn } from "./holders.ts";
import { type Place, placesIn } from "./places.ts";
import { type Statement, statementsIn, TAG, WHOLE_TEXT } from "./statements.ts";

export type License = {
  /** An SPDX expression, a family such as `GPL` where no version is stated, or "public domain". */
  id: string | undefined;
  holders: string[];
};

export type OwnLicense = License & {
  /** All that the file says about licences, in the order of its lines. */
  statements: Statement[];
};

/** Five times the longest licence. */
const LONGEST_TEXT = 250_000;
const LONGEST_NOTICE = 2500;
/** A notice at the top may be followed by a summary of the licence, as Creative Commons offers. */
const LONGEST_SUMMARY = 5000;
const TITLE_LINES = 8;

function idOf(statements: Statement[]): string | undefined {
  if (statements.some(({ kind }) => kind === "restricted")) return undefined;
  return combined(statements.flatMap(({ kind, value }) => (kind === "granted" && value) || []));
}

function textOf({ lines }: Place): string {
  return lines.map(({ text }) => text).join("\n");
}

/** The licence in a licence file. */
export function readLicense(text: string): License {
  if (text.length > LONGEST_TEXT) return { id: undefined, holders: [] };
  const lines = text.split("\n").map((line, at) => ({ text: line.replace(/^\s*(?:[#*;>]+|\/\/)/, ""), line: at + 1 }));
  const statements = statementsIn({ name: "the file", lines });
  // A long text that we do not recognise is a custom licence, whichever others it mentions.
  const isKnown =
    text.length < LONGEST_NOTICE ||
    (text.length < LONGEST_SUMMARY && statements.some(({ kind, line }) => kind === "granted" && line <= TITLE_LINES)) ||
    statements.some(({ rule, line }) => rule.startsWith(WHOLE_TEXT) || (line === 1 && rule.startsWith(TAG)));
  return { id: isKnown ? idOf(statements) : undefined, holders: holdersIn(text) };
}

/** The licence that a field's value names, such as `GNU GPL v3 or later`. */
export function licenseNamed(value: string): string | undefined {
  return readLicense(`License: ${value}`).id;
}

/** A copyright line with a blank to fill in, in a licence that the script writes for others. */
const TEMPLATE = /copyright (?:\(c\) |© )?(?:[$#]?\{|\$[a-z(]|%[sd(]|[<[]y)/i;

/** A licence in the middle of the code may belong to borrowed code, or be text that the script prints. */
function ownStatementsIn(place: Place): Statement[] {
  const text = textOf(place);
  if (text.length > LONGEST_TEXT)
    return [{ value: undefined, kind: "unnamed", line: 1, rule: "a text too long to read" }];
  const statements = statementsIn(place);
  if (!place.isAmongCode) return statements;
  const above = place.lines.filter(({ line }) => line <= (statements[0]?.line ?? 0));
  const isBorrowed =
    TEMPLATE.test(text) ||
    (place.isDeep && !THIS_WORK.test(text)) ||
    ruleMatching(OTHER_WORKS, textOf({ ...place, lines: above }));
  return isBorrowed ? statements.map((each) => ({ ...each, kind: "borrowed" })) : statements;
}

/** The licence that a source file states for itself, wherever in the file. */
export function readOwnLicense(file: SourceFile): OwnLicense {
  const read = placesIn(file).map((place) => ({ place, statements: ownStatementsIn(place) }));
  const own = read.filter(({ place, statements }) => !place.isAmongCode || idOf(statements));
  const statements = read
    .flatMap((each) => each.statements)
    .sort((a, b) => a.line - b.line)
    .filter(({ line, value }, at, all) => line !== all[at - 1]?.line || value !== all[at - 1]?.value);
  return { id: idOf(statements), holders: distinct(own.flatMap(({ place }) => holdersIn(textOf(place)))), statements };
}

const KIND = /(?:mit|apache|bsd|isc|mpl|wtfpl|[al]?gpl|lesser|lib|cc0)(?:-?v?\d(?:\.\d)?)?/.source;
const LICENSE_FILE = new RegExp(
  `^(?:${KIND}[-_])?(?:(?:un)?licen[sc]es?|copying)(?:[-_.]${KIND})?(?:\\.(?:txt|md|markdown|rst))?$`,
  "i",
);

export function isLicenseFile(name: string): boolean {
  return LICENSE_FILE.test(name);
}
