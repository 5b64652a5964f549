// Perl's POD, which scripts in other languages borrow too, wherever in the file it stands.

import { type Candidate, candidatesFrom, type SourceFile } from "./candidate.ts";
import { isNameOf } from "./names.ts";
import { passagesIn } from "./passages.ts";
import { speaksOfItself, wordCount } from "./wording.ts";

function section(source: string, title: string): string[] {
  const heading = new RegExp(`^[# \\t]{0,8}=head[12] {1,8}(?:${title})\\b.*`, "im").exec(source);
  if (!heading) return [];
  const lines = source
    .slice(heading.index, heading.index + 3000)
    .split("\n")
    .slice(1)
    .map((line) => line.replace(/^#+/, ""));
  const end = lines.findIndex((line) => /^\s*=[a-z]/.test(line));
  return end === -1 ? lines : lines.slice(0, end);
}

export function podIn({ source, fileName }: Pick<SourceFile, "source" | "fileName">): Candidate[] {
  if (!source.includes("=head")) return [];
  // The name before the dash is often one that the file no longer has.
  const named = section(source, "NAME").map((line) =>
    line.replace(/^\s*[\w:.<>*-]+(?:, \S+)? +-{1,2}(?: +|$|(?=[A-Z]))/, ""),
  );
  const texts = [named, section(source, "DESCRIPTION|ABOUT|OVERVIEW")].map(
    (lines) =>
      passagesIn(lines, fileName, 2).find(({ text }) => wordCount(text) > 1 && !isNameOf(fileName, text))?.text,
  );
  if (texts.some(Boolean)) return candidatesFrom("help", ...texts);
  const start = source.indexOf("=head");
  const whole =
    source
      .slice(start, start + 5000)
      .split("\n=cut", 1)[0]
      ?.split("\n") ?? [];
  return candidatesFrom("comment", passagesIn(whole, fileName, 5).find(({ text }) => speaksOfItself(text))?.text);
}
