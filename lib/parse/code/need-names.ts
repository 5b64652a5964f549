// Extracts names from a header's requirements field, which is often written as a sentence.

import { distinct } from "../../core/collections.ts";
import { splitList } from "../../core/text.ts";

const OPENING =
  /^(?:[-*•] |(?:this|the) (?:script|plugin|command) |(?:it|you|also|will) |(?:requires?|needs?|uses|install) |(?:the|an?|both) )+/i;
const ENDING =
  / (?:cli|command|tool|utility|binary|app|packages?|librar(?:y|ies)|(?:(?:perl|python) )?modules?|gem|(?:to be |is |are )?(?:installed|downloaded|required|needed)|version|(?:or|and) (?:later|newer|higher|above|compatible))$/i;
const VERSION = / ?(?:[<>=~^]{1,2} ?| v?)\d[\w.*+-]*$/i;
/** A word that makes the text a remark, not a name. */
const REMARK =
  /(?:^| )(?:none|the|no|not|nothing|n\/a|any|all|some|one|see|if|or|of|on|in|to|for|with|which|that|is|are|be|you|your|must|optional(?:ly)?|other|etc|above|below|later|newer|higher|following)(?= |$)/i;
const NAME = /^[@.]?[\p{L}\p{N}][\p{L}\p{N}_.:+#/-]*(?: [\p{L}\p{N}_.+#/-]+){0,2}$/u;
const FILE = /^[^:]*\S\.[a-z]\w{0,4}$/i;

function nameIn(piece: string): string[] {
  let name = piece
    .trim()
    .replace(OPENING, "")
    .replace(/(?:[.:!]| -)+$/, "")
    .trim();
  for (let before = ""; name !== before;) [before, name] = [name, name.replace(ENDING, "").replace(VERSION, "").trim()];
  return (NAME.test(name) || FILE.test(name)) && /\p{L}/u.test(name) && !REMARK.test(name) ? [name] : [];
}

/** `curl >= 7, jq (brew install jq)` and "This script requires `jq`: https://…" give names. Remarks give none. */
export function namesOfNeeds(value: string): string[] {
  const lines = value.split("\n", 100).map((line) =>
    line
      .slice(0, 500)
      .replace(/\[([^[\]]*)\]\([^()]*\)/g, "$1")
      .replace(/\([^()]*\)?|<?https?:\/\/[^\s,]*/g, " ")
      .replace(/\s+/g, " "),
  );
  const pieces = lines.flatMap((line) => {
    const quoted = [...line.matchAll(/`([^`]+)`/g)].map((match) => match[1] ?? "");
    const installed = /\b(?:brew|pip3?|apt(?:-get)?|gem|npm) install ([\w@ ./-]+)`/.exec(line)?.[1];
    if (line.startsWith("`") && installed) return installed.split(" ");
    const names = quoted.filter((each) => !/\binstall\b/.test(each));
    return names.length > 0 ? names : line.replace(/(?:: |\. | - |`).*/, "").split(/[,;]| (?:and|&|\+) /);
  });
  return distinct(pieces.flatMap(nameIn));
}

/** False where the field says more, such as a version or where to get it. */
export function isOnlyNames(value: string): boolean {
  return namesOfNeeds(value).join() === splitList(value).join();
}
