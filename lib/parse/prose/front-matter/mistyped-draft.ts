// Lines such as `draft:true`, which are meant to mark a draft but are not valid front matter. They count, since
// publishing the page would be the worse mistake.

/** Also with a full-width colon, a no-break space, `=`, quotes or a name such as `isDraft`. */
const NEAR_MISS =
  /^(?:["']?(?:(?:is[_-]?)?drafts?|darft|draf)["']?\s*[:=：]\s*["']?(?:true|yes)|published\s*[:=：]\s*false)["']?[;,]?\s*(?:#.*)?$/i;
const FENCE = /^\s*(?:[-+–—]{2,}|—|\.\.\.)\s*$/;
const KEY_AND_VALUE = /^[\w"'-]+\s*[:=：]/;
/** Bounds the work on a page that only opens with a rule. */
const MOST_LINES = 200;

/** The lines that may be meant as metadata: those between fences, or a first paragraph of keys and values. */
function headOf(lines: string[]): string[] {
  const first = lines.findIndex((line) => line.trim() !== "");
  const isFenced = FENCE.test(lines[first] ?? "");
  const end = lines.findIndex((line, at) => at > first && (isFenced ? FENCE.test(line) : !KEY_AND_VALUE.test(line)));
  if (isFenced) return lines.slice(0, Math.max(0, end));
  return KEY_AND_VALUE.test(lines[first] ?? "") ? lines.slice(0, end === -1 ? undefined : end) : [];
}

/** `without` is the text with spaces in place of that line. */
export function mistypedDraftIn(text: string): { line: number; without: string } | undefined {
  if (!/dra|darft|published/i.test(text)) return undefined;
  const head = headOf(text.split("\n", MOST_LINES));
  const at = head.findIndex((line) => NEAR_MISS.test(line));
  if (at === -1) return undefined;
  const from = head.slice(0, at).reduce((sum, line) => sum + line.length + 1, 0);
  const { length } = head[at] ?? "";
  return { line: at + 1, without: text.slice(0, from) + " ".repeat(length) + text.slice(from + length) };
}
