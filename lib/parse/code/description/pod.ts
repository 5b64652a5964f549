// The description in a script's POD.

import { type PodSection, podSection } from "../pod.ts";
import { type Candidate, candidatesFrom } from "./candidate.ts";
import { isNameOf } from "./names.ts";
import { type Passage, passagesIn } from "./passages.ts";
import { speaksOfItself, wordCount } from "./wording.ts";

const MOST_LINES = 100;

/** The lines before the section's first list or other command. */
function openingOf(section: PodSection | undefined): string[] {
  const lines = section?.lines.slice(0, MOST_LINES).map(({ text }) => text) ?? [];
  const end = lines.findIndex((line) => /^\s*=[a-z]/.test(line));
  return end === -1 ? lines : lines.slice(0, end);
}

export function podIn(sections: PodSection[], fileName: string): Candidate[] {
  if (sections.length === 0) return [];
  // The name before the dash is dropped unchecked, since the file has often been renamed.
  const named = openingOf(podSection(sections, /^(?:name|plugin|script|program)$|^name\b/i)).map((line) =>
    line.replace(/^\s*[\w:.<>*-]+(?:, \S+)? +(?:-{1,2}|:)(?: +|$|(?=[A-Z]))/, ""),
  );
  const describes = ({ text }: Passage): boolean => wordCount(text) > 1 && !isNameOf(fileName, text);
  const texts = [named, openingOf(podSection(sections, /^(?:description|about|overview)\b/i))].map(
    (lines) => passagesIn(lines, fileName, 2, describes).find(describes)?.text,
  );
  if (texts.some(Boolean)) return candidatesFrom("help", ...texts);
  const whole = sections
    .flatMap(({ title, lines }) => [`=head1 ${title}`, ...lines.map(({ text }) => text)])
    .slice(0, MOST_LINES);
  return candidatesFrom("comment", passagesIn(whole, fileName, 5).find(({ text }) => speaksOfItself(text))?.text);
}
