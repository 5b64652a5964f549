// Compares words with a file's name, however each is spelt.

import { withoutExtension } from "../../../core/paths.ts";

const EMPTY_WORDS = new Set(
  "the and for with from this that into all not use new main test script scripts file code tool plugin".split(" "),
);

/** `Get-QueueLength` and `get_queue_length` both give `getqueuelength`. */
export function squeezed(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "");
}

export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+|\p{N}+/gu) ?? []
  );
}

export function isNameOf(fileName: string, text: string): boolean {
  const written = squeezed(text);
  return written !== "" && (written === squeezed(fileName) || written === squeezed(withoutExtension(fileName)));
}

/** Whether the text is only a label and the file's name, such as `Router script: net/backup`. */
export function labelsName(fileName: string, text: string): boolean {
  const name = /^[\w ]{1,30}: (?:\S*[/\\])?([^\s/\\]+)$/.exec(text)?.[1];
  return name !== undefined && isNameOf(fileName, name);
}

/** How much of the file's name, from 0 to 1, occurs in the text. Word endings may differ: `sorts`, `sorter`. */
export function shareOfName(fileName: string, text: string): number {
  const name = wordsOf(withoutExtension(fileName))
    .filter((word) => !EMPTY_WORDS.has(word) && !/^\d/.test(word))
    .join("");
  let rest = name;
  for (const word of wordsOf(text.slice(0, 300))) {
    if (word.length < 3 || EMPTY_WORDS.has(word)) continue;
    const root = word.length > 4 ? word.replace(/(?:ing|ion|e[drs]?|s)$/, "") : word;
    rest = rest.replace(rest.includes(word) || root.length < 3 ? word : root, " ");
  }
  return name === "" ? 0 : 1 - rest.replaceAll(" ", "").length / name.length;
}

/** Whether the text only repeats the file's name, with at most `spare` other words. */
export function restatesName(fileName: string, text: string, spare = 0): boolean {
  const name = squeezed(fileName);
  const others = wordsOf(text.slice(0, 300)).filter(
    (word) => word.length > 2 && !EMPTY_WORDS.has(word) && !name.includes(word),
  );
  return others.length <= spare && shareOfName(fileName, text) >= 0.5;
}

/** `backup.sh - Copies things` and `BACKUP Copies things` both give `Copies things`. */
export function withoutName(fileName: string, text: string): string {
  const [parted, name = ""] = /^(\S{1,80}?)(?:\(\d?\))?(?: v?\d[\w.]{0,12})?(?:\s+[-–—]+|\s*::?)\s+/.exec(text) ?? [];
  if (
    parted &&
    (isNameOf(fileName, name) || isNameOf(name, withoutExtension(fileName)) || /^[\w-]+\.[a-z]\w{0,3}$/.test(name))
  )
    return text.slice(parted.length);
  // A command line before the dash, such as `git trail [-r] - Shows…` in git-trail.
  const [called, command = ""] = /^([\w-]+(?: [\w-]+){0,3}?)(?: [[<][^\]>]{1,30}[\]>]){0,6} [-–—]+ /.exec(text) ?? [];
  if (called && isNameOf(fileName, command)) return text.slice(called.length);
  const [spaced, word = ""] = /^(\S{1,80})\s+(?=\p{Lu}\p{Ll})/u.exec(text) ?? [];
  const standsApart = word === fileName || (word.length > 3 && /\.m$/.test(fileName));
  return spaced && standsApart && isNameOf(fileName, word) ? text.slice(spaced.length) : text;
}
