// The names that a header has without a label or a "by". Most need the rest of the collection to confirm them.

import type { Finding } from "../../../core/fact.ts";
import { ruleMatching } from "../../../core/rule.ts";
import { type CommentLine, lastLineOf } from "../header/comments.ts";
import type { SourceFile } from "../source-file.ts";
import { OTHER_CREDITS } from "./bylines.ts";
import { isFullName, type Signature, signatureOf } from "./signatures.ts";

export type PossibleAuthor = Omit<Signature, "names"> & { value: string; line: number };

const SIGNED_LINES = 30;

export function possibleAuthorsIn(lines: CommentLine[], { fileName, leading }: SourceFile): PossibleAuthor[] {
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

export function signedBy(possible: PossibleAuthor[]): Finding<string[]>[] {
  const first = possible.find(({ isSure }) => isSure);
  return first ? [{ value: [first.value], line: first.line, rule: "a name with a date or an address" }] : [];
}
