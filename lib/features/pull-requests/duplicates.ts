// Finds scripts that are copies of one another.

import { groupBy } from "../../core/collections.ts";
import { hashOf } from "../../core/hash.ts";
import { type Problem, warning } from "../../core/problem.ts";
import type { Resource } from "../../model/types.ts";

/** Short scripts are often alike by chance, and differ only in their headers. */
const FEWEST_CODE_LINES = 5;

/** The same for texts that differ only in white space and line comments. Empty for an empty text. */
export function fingerprintOf(text: string, commentMarks: string[]): string {
  const lines = text.split("\n").flatMap((line) => line.trim().replace(/\s+/g, " ") || []);
  const code = lines.filter((line) => !commentMarks.some((mark) => line.startsWith(mark)));
  return code.length === 0 ? "" : hashOf((code.length >= FEWEST_CODE_LINES ? code : lines).join("\n"));
}

/** Each copy is reported, so that a check of the changed files finds the new one. */
export function duplicates(resources: Resource[], fingerprint: (resource: Resource) => string): Problem[] {
  const scripts = resources.filter(({ multiFile, main }) => !multiFile && main.linksTo === undefined);
  const groups = [...groupBy(scripts, fingerprint)].filter(([print, group]) => print !== "" && group.length > 1);
  return groups.flatMap(([, group]) =>
    group
      .filter(({ settings }) => settings.check.unique)
      .map((copy) => {
        const other = group.find((each) => each !== copy)?.main.path;
        return warning("duplicate", copy.main.path, 1, `this has the same code as ${other}; keep one of them`);
      }),
  );
}
