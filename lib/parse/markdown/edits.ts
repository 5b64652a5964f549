// Changes to a text at known places.

export type Edit = { from: number; to: number; text: string };

/** Of edits that overlap, the first holds. */
export function edited(text: string, edits: Edit[]): string {
  let [result, done] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.from - b.from || a.to - b.to)) {
    if (edit.from < done) continue;
    result += text.slice(done, edit.from) + edit.text;
    done = edit.to;
  }
  return result + text.slice(done);
}
