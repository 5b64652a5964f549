// The YAML that most front matter is: texts and lists of texts, with no escapes. js-yaml takes a tenth of a blog's
// rebuild to read it, and gets all that this is not sure of.

import type { Data, DataMap } from "../../../core/yaml.ts";

const LONGEST = 2000;
const FIELD = /([a-z][\w-]*):(?: +(\S.*)\n|\n((?: *- +\S.*\n)+))/iy;
const QUOTED = /^'[^']*'$|^"[^"\\]*"$/;
const PLAIN = /^[\p{L}\p{N}/](?:[^:#]|:(?=\S)|(?<=\S)#)*$/u;
const KEYWORD = /^(?:true|false|null)$/i;

function scalarOf(written: string): Data {
  if (QUOTED.test(written)) return written.slice(1, -1);
  if (written === "true" || written === "false") return written === "true";
  return PLAIN.test(written) && !KEYWORD.test(written) ? written : undefined;
}

function listOf(items: string[]): Data {
  const list = items.map((item) => scalarOf(item.trim()));
  return list.includes(undefined) ? undefined : list;
}

function valueOf(beside: string | undefined, below: string): Data {
  if (beside === undefined) {
    const [opening = ""] = /^ *- /.exec(below) ?? [];
    const lines = below.split("\n").slice(0, -1);
    return lines.every((line) => line.startsWith(opening))
      ? listOf(lines.map((line) => line.slice(opening.length)))
      : undefined;
  }
  const inside = /^\[([^[\]{}:]+)\]$/.exec(beside)?.[1];
  return inside === undefined ? scalarOf(beside.trimEnd()) : listOf(inside.split(","));
}

/** Undefined for any other text. */
export function readFlatYaml(text: string): DataMap | undefined {
  if (text === "" || text.length > LONGEST || /[^\P{C}\n]|[^\S \n]/u.test(text)) return undefined;
  const data: Record<string, Data> = {};
  for (FIELD.lastIndex = 0; FIELD.lastIndex < text.length;) {
    const [, key, beside, below = ""] = FIELD.exec(text) ?? [];
    if (key === undefined || key in data || KEYWORD.test(key)) return undefined;
    if ((data[key] = valueOf(beside, below)) === undefined) return undefined;
  }
  return data;
}
